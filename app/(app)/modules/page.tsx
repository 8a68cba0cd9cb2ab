import type { Metadata } from "next";
import type { ReactNode } from "react";

import { ModulesPage } from "@/components/modules/ModulesPage";

export const metadata: Metadata = { title: "Modules" };

export default function Page(): ReactNode {
  return <ModulesPage />;
}
