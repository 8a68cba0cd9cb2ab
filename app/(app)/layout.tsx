import { connection } from "next/server";
import type { ReactNode } from "react";

import { AppShell } from "@/components/shell/AppShell";
import { getAppConfig } from "@/server/shell/appConfig";

export default async function AppLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await connection();
  return <AppShell config={getAppConfig()}>{children}</AppShell>;
}
