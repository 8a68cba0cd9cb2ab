// What an account can be told. A notice holds facts: its words, and the names in them, are found
// when it is sent, so that no token or NFT that fails to answer can hold up another's.
import type { Address, Hash } from "viem";

import type { OrderObstacle } from "@/lib/sales/orders";
import type { Turn } from "@/lib/trust/types";
import { inBatches } from "@/lib/tx/batches";
import type { Transaction } from "@/server/db/queue";
import { findMailed } from "@/server/notices/listeners";
import { announced } from "@/server/notices/tables";

/** Amounts are in base units, as text. Times are Unix seconds. */
export interface Facts {
  receipt: Payment & { isRenewal: boolean; start: number; end: number; isBooking: boolean };
  sale: Payment;
  /** The holder's part is what reached their earnings. */
  decided: { action: Decision; reader: "member" | "holder"; toMember: string; toHolder: string };
  request: object;
  approved: object;
  cancellation: object;
  refunded: { amount: string };
  deadline: {
    phase: Turn["phase"];
    task: string;
    onSilence: string;
    at: number;
    isReminder: boolean;
  };
  renewing: { at: number; amount: string };
  /** `isFinal` if no more time is on offer. */
  lapsing: { at: number; isStream: boolean; isFinal?: boolean };
  renewalFailing: {
    end: number;
    until: number;
    cause: OrderObstacle | "invitation" | "retired" | "other";
    amount: string | null;
    hasTried: boolean;
  };
  eventMoved: { start: number; end: number };
  eventCancelled: object;
  message: { from: string };
  claimable: { count: number };
  runningDry: { at: number };
}

export interface Payment {
  /** Without `fees`, which came on top. */
  paid: string;
  fees: string;
  time: number;
  hash: Hash;
  /** The name of its role. */
  role?: string;
  /** It takes the place of another role, now or when that ends. */
  isChange?: boolean;
  /** It funds a stage, so its end is no promise of time. */
  isStage?: boolean;
}

/** The moves that say where held money goes. */
export const DECISIONS = [
  "approve",
  "rule",
  "accept",
  "release",
  "refund",
  "giveUp",
  "settle",
] as const;
export type Decision = (typeof DECISIONS)[number];

export interface AboutConnection {
  accessId: string;
  account: Address;
  number: number;
  /** Of the notice's amounts. */
  currency?: Address;
}

export type About = AboutConnection | { pool: Address };

export type Notice = {
  [Kind in keyof Facts]: {
    kind: Kind;
    facts: Facts[Kind];
    about: About;
    to: Address;
    /** An account gets one notice for each key. */
    key: string;
  };
}[keyof Facts];

/** A job of the mail queue: a notice, or the token of a link that confirms a new address. */
export type Mailing = { notice: Notice } | { confirms: string };

/** Queues mail for those of these notices that are new, and whose account has a confirmed address. */
export async function notify(
  tx: Transaction,
  deployment: string,
  notices: readonly Notice[],
): Promise<void> {
  for (const batch of inBatches(notices, 1_000)) {
    const heard = await findMailed(
      tx.db,
      batch.map(({ to }) => to),
    );
    const wanted = new Map(
      batch
        .filter(({ to }) => heard.has(to))
        .map((notice) => [`${notice.key} ${notice.to}`, notice]),
    );
    if (wanted.size === 0) continue;

    const rows = [...wanted.keys()].map((key) => ({ deployment, key }));
    const added = await tx.db.insert(announced).values(rows).onConflictDoNothing().returning();
    const fresh = added.flatMap(({ key }) => wanted.get(key) ?? []);
    await tx.enqueue(
      "mail",
      fresh.map((notice) => ({ data: { notice }, group: notice.to })),
    );
  }
}

declare module "@/server/db/queue" {
  interface Jobs {
    mail: Mailing;
  }
}
