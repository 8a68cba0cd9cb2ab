// Queues a visitor's call: it is stored only if it would go through in its turn.
import { setTimeout as pause } from "node:timers/promises";

import { parseTransaction, type Address, type Hash } from "viem";

import type { Relayed } from "@/lib/relay/schemas";
import { withGasMargin } from "@/lib/tx/gasLimit";
import { simulate } from "@/lib/tx/simulate";
import { Refusal } from "@/server/http/refusal";
import { readGasRules } from "@/server/relay/gasRules";
import { atDesk, inLine, tooBusy } from "@/server/relay/line";
import { rehearse } from "@/server/relay/rehearse";
import {
  findMined,
  findRequest,
  isRival,
  readKey,
  RivalCame,
  submitErrand,
  type Errand,
  type KeyState,
  type Relayer,
  type Sending,
} from "@/server/relay/send";

/** More than any member's move takes, with a passkey's signature and a standing order. */
const MOST_GAS = 2_000_000n;
const SPARE_GAS = 120_000n;
const POLL_MS = 250;

export interface Visit extends Omit<Errand, "gas" | "budgets" | "request"> {
  request: string;
  budgets: { account: Address; visitor: string; access?: string; visitors: string };
}

/** The transaction that carries this very request, if the relayer holds one. */
export async function findCarrier(relayer: Relayer, visit: Visit): Promise<Relayed | undefined> {
  const { client } = relayer;
  const held = await findRequest(relayer.db, visit.request);
  if (!held) return undefined;
  if (
    held.deployment !== relayer.deployment ||
    parseTransaction(held.signed).data !== visit.data.toLowerCase()
  )
    throw new Refusal(409, "Another call with this nonce has been sent already.");
  // In this order: without a receipt, it is mined after this block.
  const latest = await client.getBlockNumber();
  const receipt = await findMined(client, held);
  return receipt
    ? { ...toRelayed(held, visit, BigInt(receipt.blockNumber) - 1n), hash: receipt.transactionHash }
    : toRelayed(held, visit, latest);
}

/** Queues it once its rivals let it. It throws what a simulation does, and stores nothing after `signal`. */
export function admit(relayer: Relayer, visit: Visit, signal: AbortSignal): Promise<Relayed> {
  const { access, account } = visit.budgets;
  return inLine(access ? `access ${access}` : `account ${account}`, signal, async () => {
    while (!signal.aborted) {
      const outcome = await atDesk(() => tryOnce(relayer, visit, signal));
      if (outcome && "hash" in outcome) return outcome;
      if (outcome) await waitForRivals(relayer, outcome, signal);
    }
    throw tooBusy();
  });
}

/** Gives the key's state if the call must wait for a block, and nothing if it can be tried again at once. */
async function tryOnce(
  relayer: Relayer,
  visit: Visit,
  signal: AbortSignal,
): Promise<Relayed | KeyState | undefined> {
  const { client, account } = relayer;
  const { to, data, budgets } = visit;
  if (signal.aborted) return undefined;
  const key = await readKey(relayer);
  const carrier = await findCarrier(relayer, visit);
  if (carrier) return carrier;

  const [needed, byRules] = await Promise.all([
    simulate({ client, account: account.address }, { to, data, value: 0n }),
    readGasRules(relayer),
  ]);
  if (needed > byRules(MOST_GAS))
    throw new Refusal(422, "This takes more gas than this site pays for. Send it from a wallet.");
  const rivals = key.underWay.filter((other) => isRival(other, budgets));
  if (rivals.length > 0 && !(await rehearse(client, key, rivals, visit))) return key;
  if (signal.aborted) return undefined;

  try {
    const gas = withGasMargin(needed, byRules(SPARE_GAS));
    return toRelayed(await submitErrand(relayer, { ...visit, gas }, key), visit, key.blockNumber);
  } catch (error) {
    if (error instanceof RivalCame) return undefined;
    throw error;
  }
}

/** Until another of the key's transactions is mined, if any waits. */
async function waitForRivals(
  { client, account }: Relayer,
  { underWay, mined }: KeyState,
  signal: AbortSignal,
): Promise<void> {
  const isWaiting = underWay.some(({ nonce }) => nonce >= mined);
  do await pause(POLL_MS);
  while (isWaiting && !signal.aborted && (await client.getTransactionCount(account)) <= mined);
}

function toRelayed(
  { hashes, sender: from, nonce }: Sending,
  { to, data }: Visit,
  afterBlock: bigint,
): Relayed {
  return { hash: hashes.at(-1) as Hash, from, nonce, to, data, afterBlock: `${afterBlock}` };
}
