// What an account can be told. A notice holds facts: its words, and the names in them, are found
// when it is sent, so that no token or NFT that fails to answer can hold up another's.
import { and, eq, lt, sql } from "drizzle-orm";
import type { Address, Hash } from "viem";

import type { OrderObstacle } from "@/lib/sales/orders";
import type { Turn } from "@/lib/trust/types";
import { inBatches } from "@/lib/tx/batches";
import type { Database } from "@/server/db/open";
import type { Transaction } from "@/server/db/queue";
import { findAwaited, findMailed } from "@/server/notices/listeners";
import { announced, heldNotices } from "@/server/notices/tables";

/** Amounts are in base units, as text. Times are Unix seconds. */
export interface Facts {
  receipt: Payment & { isRenewal: boolean; start: number; end: number; isBooking: boolean };
  sale: Payment;
  /** The holder's part is what reached their earnings. */
  decided: { action: Decision; reader: "member" | "holder"; toMember: string; toHolder: string };
  request: object;
  /** `isJoining` if the account signed its join beforehand, and the relayer sends it. */
  approved: { isJoining?: boolean };
  cancellation: object;
  refunded: { amount: string };
  /** A deadline has given the member this, and nobody has settled it. */
  refundDue: { amount: string };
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
  /** `host` is the other calendar's site. */
  clash: { host: string; dates: string };
  calendarFailing: { host: string; problem: string; since: number };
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

/** A job of the mail queues. */
export type Mailing =
  | { notice: Notice }
  /** The token of a link that confirms a new address. */
  | { confirms: string }
  /** An invitation's id. */
  | { invitation: number }
  /** A post, for one member, or for all from a place in the roster on. */
  | { post: number; to: Address }
  | { post: number; offset: number };

/** These still hold when an address is confirmed later. Deadlines are then looked at anew. */
const WORTH_HOLDING: readonly Notice["kind"][] = ["receipt", "approved"];

/** Queues mail for those of these notices that are new, and whose account has a confirmed address. */
export async function notify(
  tx: Transaction,
  deployment: string,
  notices: readonly Notice[],
): Promise<void> {
  for (const batch of inBatches(notices, 1_000)) {
    await hold(
      tx.db,
      deployment,
      batch.filter(({ kind }) => WORTH_HOLDING.includes(kind)),
    );
    const fresh = await keepUnsent(tx.db, deployment, batch);
    await tx.enqueue(
      "mail",
      fresh.map((notice) => ({ data: { notice }, group: notice.to })),
    );
  }
}

/** Those whose account has a confirmed address, and has not had their key. It now has. */
export async function keepUnsent<Mail extends { key: string; to: Address }>(
  tx: Database,
  deployment: string,
  mails: readonly Mail[],
): Promise<Mail[]> {
  const heard = await findMailed(
    tx,
    mails.map(({ to }) => to),
  );
  const wanted = new Map(
    mails.filter(({ to }) => heard.has(to)).map((mail) => [`${mail.key} ${mail.to}`, mail]),
  );
  if (wanted.size === 0) return [];
  const rows = [...wanted.keys()].map((key) => ({ deployment, key }));
  const added = await tx.insert(announced).values(rows).onConflictDoNothing().returning();
  return added.flatMap(({ key }) => wanted.get(key) ?? []);
}

async function hold(tx: Database, deployment: string, notices: readonly Notice[]): Promise<void> {
  if (notices.length === 0) return;
  const awaited = await findAwaited(
    tx,
    notices.map(({ to }) => to),
  );
  const rows = notices
    .filter(({ to }) => awaited.has(to))
    .map((notice) => ({ account: notice.to, deployment, notice }));
  if (rows.length > 0) await tx.insert(heldNotices).values(rows);
}

/** Sends what waited for an account's address. */
export async function releaseNotices(
  tx: Transaction,
  deployment: string,
  account: Address,
): Promise<void> {
  const isTheirs = and(eq(heldNotices.account, account), eq(heldNotices.deployment, deployment));
  const held = await tx.db.delete(heldNotices).where(isTheirs).returning();
  await notify(
    tx,
    deployment,
    held.map(({ notice }) => notice as Notice),
  );
}

export async function forgetOldNotices(db: Database): Promise<void> {
  await db.delete(heldNotices).where(lt(heldNotices.heldAt, sql`now() - interval '30 days'`));
}

declare module "@/server/db/queue" {
  interface Jobs {
    mail: Mailing;
    /** Posts and invitations have a queue of their own, so that they hold up no notice. */
    bulk: Mailing;
  }
}
