import type { Address } from "viem";

export type BackedEventKind =
  "minted" | "toppedUp" | "drawn" | "transferred" | "burnt" | "accessorAdded" | "accessorRemoved";

/** An entry in a backed NFT's history, as the indexer keeps it. */
export interface BackedEvent {
  kind: BackedEventKind;
  /** Who acted, or the accessor concerned. */
  account: Address;
  recipient: Address | null;
  /** What moved, or an accessor's allowance. */
  amount: bigint | null;
  currency: Address;
  time: bigint;
}
