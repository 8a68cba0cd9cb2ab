import type { Address } from "viem";

import type { Deployment } from "@/lib/config/deployment";

/** What the browser needs to know about its network. The server reads it on each request. */
export interface AppConfig {
  chain: {
    id: number;
    name: string;
    nativeCurrency: { name: string; symbol: string; decimals: number };
    explorerUrl?: string;
  };
  /** Where people open the app. */
  appOrigin: string;
  rpcUrl: string;
  deployment: Deployment;
  /** The ERC-20s that are offered by name. Any other is shown with its address. */
  knownTokens: readonly Address[];
  /** True on the local chain only: adds demo wallets, a faucet and time travel. */
  isDemo: boolean;
  /** Accounts to show by name: the demo's, and none on any other chain. */
  namedAccounts: readonly { name: string; address: Address }[];
  /** With none, names are neither shown nor taken. */
  ensRpcUrl?: string;
  walletConnectProjectId?: string;
  gateways: Gateways;
  /** Where money can be bought. `{address}` and `{amount}` are filled in. */
  onrampUrl?: string;
  /** None: anyone may sell. */
  sellers: readonly Address[];
  admins: readonly Address[];
  termsUrl?: string;
  privacyUrl?: string;
}

/** The https servers through which `ipfs://` and `ar://` are read, with no slash at the end. */
export interface Gateways {
  ipfs: string;
  arweave: string;
}

export const PUBLIC_GATEWAYS: Gateways = {
  ipfs: "https://ipfs.io",
  arweave: "https://arweave.net",
};
