import type { Metadata } from "next";
import type { ReactNode } from "react";

import { CreatePage } from "@/components/create/CreatePage";

export const metadata: Metadata = { title: "New access" };

export default function Page(): ReactNode {
  return <CreatePage />;
}
