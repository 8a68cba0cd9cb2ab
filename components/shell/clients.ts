import { createPublicClient, defineChain, type Chain, type PublicClient } from "viem";
import { createConfig, injected, type Config, type CreateConnectorFn } from "wagmi";

import { letterIcon, listed } from "@/components/wallet/listed";
import { safeConnector } from "@/components/wallet/safeConnector";
import { canStore } from "@/lib/browser/storage";
import { retryingHttp } from "@/lib/chain/transport";
import type { AppConfig } from "@/lib/config/appConfig";

const extraWallets = new Map<string, Promise<CreateConnectorFn[]>>();

/** Loads the demo wallets and WalletConnect, each only where it is switched on. */
export function loadExtraWallets(config: AppConfig): Promise<CreateConnectorFn[]> | undefined {
  const { isDemo, rpcUrl, walletConnectProjectId: projectId } = config;
  if (!isDemo && !projectId) return undefined;

  const key = [isDemo, rpcUrl, projectId].join();
  const loading =
    extraWallets.get(key) ??
    Promise.all([
      isDemo ? import("@/components/demo/demoWallets").then((m) => m.demoWallets(config)) : [],
      // WalletConnect keeps its keys in the browser's storage, which a server lacks too.
      projectId && canStore()
        ? import("@/components/wallet/walletConnect").then((m) => m.walletConnect(projectId))
        : [],
    ]).then((lists) => lists.flat());
  extraWallets.set(key, loading);
  return loading;
}

/** For a wallet that doesn't announce itself by EIP-6963, and for the browsers inside phone wallets. */
function browserWallet(): CreateConnectorFn[] {
  if (typeof window === "undefined" || !("ethereum" in window)) return [];
  const name = "Browser wallet";
  const icon = { iconUrl: letterIcon("B", "#586174"), iconBackground: "#586174" };
  return [
    listed(injected(), {
      id: "injected",
      name,
      groupName: "Other",
      groupIndex: 1,
      index: 0,
      ...icon,
    }),
  ];
}

export function createClients(
  config: AppConfig,
  wallets: CreateConnectorFn[],
): { wagmi: Config; client: PublicClient } {
  const {
    chain: { explorerUrl, ...network },
    rpcUrl,
    isDemo,
  } = config;
  const chain: Chain = defineChain({
    ...network,
    rpcUrls: { default: { http: [rpcUrl] } },
    blockExplorers: explorerUrl ? { default: { name: "Explorer", url: explorerUrl } } : undefined,
  });
  const client = createPublicClient({
    chain,
    // Batches need no Multicall3 on the chain. Base's public RPC takes 10 calls in one.
    transport: retryingHttp(rpcUrl, {
      timeout: 20_000,
      retryCount: isDemo ? 2 : 4,
      batchSize: isDemo ? 100 : 10,
      limitedRate: 12,
    }),
    pollingInterval: isDemo ? 300 : 2_000,
    cacheTime: 0,
    // Anyone's contract could otherwise make the browser fetch a URL of its choice.
    ccipRead: false,
  });
  const wagmi: Config = createConfig({
    chains: [chain],
    client: () => client,
    connectors: [safeConnector(config, client, () => wagmi), ...browserWallet(), ...wallets],
    ssr: true,
  });
  return { wagmi, client };
}
