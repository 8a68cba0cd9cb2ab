import type { Address, PublicClient } from "viem";

import type { OpenWallet } from "@/hooks/write/openWallet";
import type { WriteRecord } from "@/hooks/write/writeRecord";
import type { WriteStore } from "@/hooks/write/writeStore";
import type { AccessContracts } from "@/lib/config/deployment";

/** An open page of the app. */
export interface Tab {
  store: WriteStore;
  chainId: number;
  client: PublicClient;
  knownTokens: readonly Address[];
  getWallet: () => Promise<OpenWallet>;
  /** Reads again all that is on screen. */
  refresh: () => Promise<void>;
}

export interface Run extends Tab {
  record: WriteRecord;
  signal: AbortSignal;
  currency?: Address;
  /** Only where the server has a relayer, and the person has not chosen to pay the fee. */
  relayed?: AccessContracts;
}
