"use client";

import { QueryClientProvider } from "@tanstack/react-query";
import { use, useState, type ReactNode } from "react";
import { WagmiProvider } from "wagmi";

import { createClients, loadExtraWallets } from "@/components/wallet/clients";
import { WalletHost } from "@/components/wallet/WalletHost";
import { createQueryClient } from "@/hooks/queryClient";
import { AppContext } from "@/hooks/useAppConfig";
import type { AppConfig } from "@/lib/config/appConfig";

export function Providers({
  config,
  children,
}: {
  config: AppConfig;
  children: ReactNode;
}): ReactNode {
  const loading = loadExtraWallets(config);
  const extraWallets = loading ? use(loading) : [];
  const [{ wagmi, app, queryClient }] = useState(() => {
    const { wagmi, client } = createClients(config, extraWallets);
    return { wagmi, app: { config, client }, queryClient: createQueryClient() };
  });

  return (
    <AppContext value={app}>
      <WagmiProvider config={wagmi}>
        <QueryClientProvider client={queryClient}>
          {children}
          <WalletHost />
        </QueryClientProvider>
      </WagmiProvider>
    </AppContext>
  );
}
