// What the worker keeps an eye on, as it is stored.
import type { Address } from "viem";

import type { ConnectionStatus } from "@/lib/access/types";

export interface WatchedConnection {
  kind: "connection";
  accessId: string;
  account: Address;
  number: number;
  /** As its events have left them. */
  role: number;
  version: number;
  status: ConnectionStatus;
  changedAt: number;
  /** It was found in a roster, and none of its events has been read yet. */
  isScouted?: true;
}

export interface WatchedStake {
  kind: "stake";
  pool: Address;
  staker: Address;
  collection: Address;
  ids: string[];
}

export type Subject = WatchedConnection | WatchedStake | { kind: "pool"; pool: Address };

/** Carrying out a standing order, or freeing a lapsed seat. */
export type Chore = "renew" | "close";

/** One entry of an account's calendar. `title` is followed by the access's or the pool's name. */
export interface DiaryEntry {
  to: Address;
  title: string;
  start: number;
  end?: number;
}
