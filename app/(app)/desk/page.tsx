import type { Metadata } from "next";
import type { ReactNode } from "react";

import { DeskPage } from "@/components/desk/DeskPage";

export const metadata: Metadata = { title: "Desk" };

export default function Page(): ReactNode {
  return <DeskPage />;
}
