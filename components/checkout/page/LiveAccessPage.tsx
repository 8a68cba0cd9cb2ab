"use client";

import type { ReactNode } from "react";

import { AccessPage, type AccessPageProps } from "@/components/checkout/page/AccessPage";
import { AppShell } from "@/components/shell/AppShell";
import type { AppConfig } from "@/lib/config/appConfig";

export default function LiveAccessPage({
  config,
  ...page
}: AccessPageProps & { config: AppConfig }): ReactNode {
  return (
    <AppShell config={config}>
      <AccessPage {...page} />
    </AppShell>
  );
}
