import type { Metadata } from "next";
import type { ReactNode } from "react";

import { AdminPage } from "@/components/moderation/AdminPage";

export const metadata: Metadata = { title: "Reports", robots: { index: false } };

export default function Page(): ReactNode {
  return <AdminPage />;
}
