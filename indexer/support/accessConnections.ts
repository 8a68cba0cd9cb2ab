import type { Context } from "ponder:registry";
import { access, accessConnection, accessStreams, accessTerms } from "ponder:schema";
import { zeroAddress, type Address } from "viem";

import { findReading } from "@/indexer/support/accessReading";
import { hasBegun } from "@/lib/access/standing";
import { selectedNumber } from "@/lib/access/steps";

export interface MemberKey {
  accessId: bigint;
  account: Address;
}

export interface ConnectionKey extends MemberKey {
  number: number;
}

export type Connection = typeof accessConnection.$inferSelect;
type Fields = Omit<Connection, keyof ConnectionKey | "replacedBy">;

/** What a new request or connection starts from. */
const BLANK: Omit<Fields, "status" | "began" | "updatedAt"> = {
  quantity: 1,
  role: 0,
  version: 0,
  currency: zeroAddress,
  agent: null,
  soldTerms: null,
  serial: 0,
  firstSeat: 0,
  isDated: false,
  isInvited: false,
  passedClosedRole: false,
  start: 0n,
  end: 0n,
  orderPeriods: 0,
  settledTo: null,
  paid: 0n,
  held: 0n,
  cover: 0n,
  phase: "running",
  modelPhase: null,
  clock: 0n,
  step: 0,
  data: 0n,
  opensAt: 0n,
  deadline: null,
  pendingOffer: null,
  pendingJoin: null,
  waitsOnMember: false,
  waitsOnHolder: false,
  waitsOnAgent: false,
};

/** The connection that the account's events are about just now. */
export async function selectedKey(
  context: Context,
  { accessId, account }: MemberKey,
): Promise<ConnectionKey> {
  return {
    accessId,
    account,
    number: selectedNumber(await findReading(context, accessId), account),
  };
}

/** The key of the row that has a number now. */
export function currentKey({
  accessId,
  account,
  number,
}: ConnectionKey): ConnectionKey & { replacedBy: bigint } {
  return { accessId, account, number, replacedBy: 0n };
}

export async function findConnection({ db }: Context, key: ConnectionKey): Promise<Connection> {
  return found(await db.find(accessConnection, currentKey(key)));
}

export async function findSelected(context: Context, key: MemberKey): Promise<Connection> {
  return findConnection(context, await selectedKey(context, key));
}

export async function findTerms(
  { db }: Context,
  { accessId, role, version }: { accessId: bigint; role: number; version: number },
): Promise<typeof accessTerms.$inferSelect> {
  return found(await db.find(accessTerms, { accessId, role, version }));
}

/** Starts a request or a connection under a number. A sale that had the number is kept. */
export async function beginConnection(
  context: Context,
  key: ConnectionKey,
  fields: Partial<Fields> & Pick<Fields, "status" | "began" | "updatedAt">,
): Promise<void> {
  const last = await context.db.find(accessConnection, currentKey(key));
  if (last && hasBegun(last.status))
    await context.db.insert(accessConnection).values({ ...last, replacedBy: fields.began });
  await saveConnection(context, key, { ...BLANK, ...fields });
}

/** The one way to write a connection, which keeps its access's totals in step. */
export async function saveConnection(
  context: Context,
  connection: ConnectionKey,
  changes: Partial<Fields>,
): Promise<Connection> {
  const key = currentKey(connection);
  const { db } = context;
  const stored = await db.find(accessConnection, key);
  const before = countsOf(stored);
  await countStream(context, stored, -1);
  const saved = stored
    ? await db.update(accessConnection, key).set(changes)
    : await db.insert(accessConnection).values({ ...key, ...(changes as Fields) });
  const after = countsOf(saved);
  await countStream(context, saved, 1);
  if (before.seats === after.seats && before.waiting === after.waiting) return saved;
  await db.update(access, { id: key.accessId }).set(({ connections, requests }) => ({
    connections: connections + after.seats - before.seats,
    requests: requests + after.waiting - before.waiting,
  }));
  return saved;
}

/** Adds a connection to its role's totals, or takes it out, if it is an open stream. */
async function countStream(
  { db }: Context,
  connection: Connection | null,
  sign: 1 | -1,
): Promise<void> {
  if (connection?.status !== "open" || connection.settledTo === null) return;
  const { accessId, role, version } = connection;
  const seats = sign * connection.quantity;
  const seconds = BigInt(seats) * connection.settledTo;
  await db
    .insert(accessStreams)
    .values({ accessId, role, version, count: sign, seats, settledToSum: seconds })
    .onConflictDoUpdate((total) => ({
      count: total.count + sign,
      seats: total.seats + seats,
      settledToSum: total.settledToSum + seconds,
    }));
}

function countsOf(connection: Connection | null): { seats: number; waiting: number } {
  return {
    seats: connection?.status === "open" ? connection.quantity : 0,
    waiting: Number(connection?.status === "requested" && !connection.isInvited),
  };
}

function found<Row>(row: Row | null): Row {
  if (!row) throw new Error("An access has events from before the deployment's startBlock.");
  return row;
}
