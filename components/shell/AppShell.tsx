"use client";

import type { ReactNode } from "react";

import { Header } from "@/components/shell/Header";
import { NetworkBanner } from "@/components/shell/NetworkBanner";
import { Providers } from "@/components/shell/Providers";
import { SecondOwnerBanner } from "@/components/shell/SecondOwnerBanner";
import { Main } from "@/components/shell/StillShell";
import { WriteTray } from "@/components/write/WriteTray";
import type { AppConfig } from "@/lib/config/appConfig";

/** A page with the wallet, the chain and the full header around it. */
export function AppShell({
  config,
  children,
}: {
  config: AppConfig;
  children: ReactNode;
}): ReactNode {
  return (
    <Providers config={config}>
      <Header />
      <NetworkBanner />
      <SecondOwnerBanner />
      <Main>{children}</Main>
      <WriteTray />
    </Providers>
  );
}
