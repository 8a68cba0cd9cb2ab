import type { Context } from "ponder:registry";
import {
  access,
  accessConnection,
  accessInvitation,
  accessStreams,
  accessTerms,
} from "ponder:schema";
import { zeroAddress, type Address } from "viem";

export interface ConnectionKey {
  accessId: bigint;
  account: Address;
}

type Connection = typeof accessConnection.$inferSelect;
type Fields = Omit<Connection, keyof ConnectionKey | "number">;

/** What a new request or connection starts from. */
export const BLANK: Omit<Fields, "status" | "began" | "updatedAt"> = {
  quantity: 1,
  role: 0,
  version: 0,
  currency: zeroAddress,
  agent: null,
  isInvited: false,
  start: 0n,
  end: 0n,
  settledTo: null,
  paid: 0n,
  held: 0n,
  cover: 0n,
  phase: "running",
  step: 0,
  data: 0n,
  opensAt: 0n,
  deadline: null,
  pendingOffer: null,
  waitsOnMember: false,
  waitsOnHolder: false,
  waitsOnAgent: false,
};

export async function findConnection({ db }: Context, key: ConnectionKey): Promise<Connection> {
  return found(
    await db.find(accessConnection, { accessId: key.accessId, account: key.account, number: 0 }),
  );
}

export async function findTerms(
  { db }: Context,
  { accessId, role, version }: { accessId: bigint; role: number; version: number },
): Promise<typeof accessTerms.$inferSelect> {
  return found(await db.find(accessTerms, { accessId, role, version }));
}

export async function findInvitations({ db }: Context, key: ConnectionKey): Promise<number[]> {
  const { accessId, account } = key;
  return (await db.find(accessInvitation, { accessId, account }))?.roles ?? [];
}

/** The one way to write a connection, which keeps its access's totals in step. */
export async function saveConnection(
  context: Context,
  { accessId, account }: ConnectionKey,
  changes: Partial<Fields>,
): Promise<void> {
  const key = { accessId, account, number: 0 };
  const { db } = context;
  const stored = await db.find(accessConnection, key);
  const before = countsOf(stored);
  await countStream(context, stored, -1);
  const saved = stored
    ? await db.update(accessConnection, key).set(changes)
    : await db.insert(accessConnection).values({ ...key, ...(changes as Fields) });
  const after = countsOf(saved);
  await countStream(context, saved, 1);
  if (before.open === after.open && before.waiting === after.waiting) return;
  await db.update(access, { id: accessId }).set(({ connections, requests }) => ({
    connections: connections + after.open - before.open,
    requests: requests + after.waiting - before.waiting,
  }));
}

/** Adds a connection to its role's totals, or takes it out, if it is an open stream. */
async function countStream(
  { db }: Context,
  connection: Connection | null,
  sign: 1 | -1,
): Promise<void> {
  if (connection?.status !== "open" || connection.settledTo === null) return;
  const { accessId, role, version } = connection;
  const seconds = BigInt(sign) * connection.settledTo;
  await db
    .insert(accessStreams)
    .values({ accessId, role, version, count: sign, settledToSum: seconds })
    .onConflictDoUpdate(({ count, settledToSum }) => ({
      count: count + sign,
      settledToSum: settledToSum + seconds,
    }));
}

function countsOf(connection: Connection | null): { open: number; waiting: number } {
  return {
    open: Number(connection?.status === "open"),
    waiting: Number(connection?.status === "requested" && !connection.isInvited),
  };
}

function found<Row>(row: Row | null): Row {
  if (!row) throw new Error("An access has events from before the deployment's startBlock.");
  return row;
}
