"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { use, useState, type ReactNode } from "react";
import type { PublicClient } from "viem";
import { WagmiContext, WagmiProvider, type Config, type CreateConnectorFn } from "wagmi";

import { createClients, loadExtraWallets } from "@/components/shell/clients";
import { WalletHost } from "@/components/wallet/WalletHost";
import { createQueryClient } from "@/hooks/chain/queryClient";
import { hasReconnected } from "@/hooks/chain/useWallet";
import { AppContext } from "@/hooks/config/useAppConfig";
import type { AppConfig } from "@/lib/config/appConfig";

interface Clients {
  wagmi: Config;
  app: { config: AppConfig; client: PublicClient };
  queryClient: QueryClient;
}

/** An access's page has a shell of its own, and the wallet stays connected on the way to and from it. */
let ofThisTab: Clients | undefined;

function createAll(config: AppConfig, extraWallets: CreateConnectorFn[]): Clients {
  const { wagmi, client } = createClients(config, extraWallets);
  return { wagmi, app: { config, client }, queryClient: createQueryClient() };
}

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
    // A server makes them for each request.
    if (typeof window === "undefined") return createAll(config, extraWallets);
    return (ofThisTab ??= createAll(config, extraWallets));
  });

  // Each WagmiProvider that mounts starts the wallet anew, so a tab's later shells only pass it on.
  const [isLaterShell] = useState(hasReconnected.get);
  const inner = (
    <QueryClientProvider client={queryClient}>
      {children}
      <WalletHost />
    </QueryClientProvider>
  );
  return (
    <AppContext value={app}>
      {isLaterShell ? (
        <WagmiContext value={wagmi}>{inner}</WagmiContext>
      ) : (
        <WagmiProvider config={wagmi}>{inner}</WagmiProvider>
      )}
    </AppContext>
  );
}
