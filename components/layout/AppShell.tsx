"use client";

import type { ReactNode } from "react";

import { Header } from "@/components/layout/Header";
import { NetworkBanner } from "@/components/layout/NetworkBanner";
import { Providers } from "@/components/layout/Providers";
import { Main } from "@/components/layout/StillShell";
import { SecondOwnerBanner } from "@/components/passkeys/SecondOwnerBanner";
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
