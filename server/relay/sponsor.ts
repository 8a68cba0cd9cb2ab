// What every route of the relayer does once it has built its transaction.
import {
  decodeFunctionData,
  getAbiItem,
  type Abi,
  type AbiFunction,
  type Address,
  type Hex,
} from "viem";

import { isOutage, isRevert } from "@/lib/chain/rpcFailure";
import { explainError } from "@/lib/errors/explainError";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { getCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import type { Relayed } from "@/lib/relay/schemas";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { beginProblem } from "@/server/health/problems";
import { requireService } from "@/server/health/services";
import { hashClient } from "@/server/http/clientAddress";
import { Refusal, unavailable } from "@/server/http/refusal";
import type { Call } from "@/server/http/route";
import { admit, findCarrier } from "@/server/relay/admit";
import { BudgetSpent } from "@/server/relay/budgets";
import { atDesk } from "@/server/relay/line";
import { relayerOf, type Errand, type Relayer } from "@/server/relay/send";

/** How long a request may wait for its turn. A page waits 30 seconds for the answer. */
const PATIENCE_MS = 20_000;

const UNKNOWN = "The server can't tell just now whether it has sent this. Ask again.";

const SPENT: Record<BudgetSpent["kind"], string> = {
  account: "This account has had all the free network fees that it can today.",
  visitor: "Your connection has had all the free network fees that it can today.",
  access: "This access has had all the free network fees that it can today.",
  visitors: "This site has paid all the network fees that it can today.",
  server: "This site has paid all the network fees that it can today.",
  balance: "This site can't pay network fees just now.",
};

export interface Sponsored extends Pick<Errand, "to" | "data"> {
  account: Address;
  /** Names it, so that it is sent once. */
  request: string;
  /** The call that says which access it is for, if any. */
  inner?: Hex;
  /** Of the amounts in a refusal. */
  currency?: Address;
}

/**
 * Simulates a transaction, and queues it within the budgets. A request that the relayer holds
 * already is answered with the transaction that carries it, whatever else would refuse it now.
 */
export async function sponsor(
  call: Call,
  { account, inner, currency, ...errand }: Sponsored,
): Promise<Relayed> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const [settings, client] = [getSettings(), getChainClient()];
  const deployment = await nameDeployment();
  const relayer = await fromDatabase(async (db) => relayerOf(settings, { db, client, deployment }));
  if (!relayer) throw new Refusal(503, SPENT.balance);

  const visitor = hashClient(call.request.headers, settings);
  const access = inner && findAccessId(inner);
  const budgets = { account, visitor, ...(access && { access }), visitors: "all" };
  const visit = { ...errand, budgets };

  const findOwn = (): Promise<Relayed | undefined> =>
    atDesk(() => findCarrier(relayer, visit)).catch((error: unknown) => {
      throw error instanceof Refusal ? error : unavailable(UNKNOWN, error);
    });
  const held = await findOwn();
  if (held) return held;
  try {
    await atDesk(() => requireService("relayer"));
    return await admit(relayer, visit, signal);
  } catch (error) {
    // Its twin may have been stored meanwhile, or it itself by a commit whose answer was lost.
    const carrier = await findOwn();
    if (carrier) return carrier;
    throw await toRefusal(relayer, error, currency);
  }
}

async function toRefusal(
  { db }: Relayer,
  error: unknown,
  currency: Address | undefined,
): Promise<Refusal> {
  if (error instanceof Refusal) return error;
  if (isRevert(error)) return new Refusal(422, await explain(error, currency));
  if (!(error instanceof BudgetSpent)) {
    const why = isOutage(error)
      ? "The chain can't be reached, so it was not sent."
      : "It could not be sent just now.";
    return unavailable(`${why} Try again.`, error);
  }
  if (error.problem)
    await beginProblem({ db, deployment: getDeployment() }, error.problem, error, error.needs);
  return new Refusal(402, SPENT[error.kind]);
}

/** The access that a call to the registry names: as its first argument, or inside that. Of several, the first. */
export function findAccessId(data: Hex): string | undefined {
  try {
    const { functionName: name, args: [first] = [] } = decodeFunctionData({
      abi: accessRegistryAbi,
      data,
    });
    if (name === "multicall") return (first as readonly Hex[]).map(findAccessId).find(Boolean);
    if (typeof first === "object" && "accessId" in first) return `${first.accessId}`;
    const { inputs } = getAbiItem({ abi: accessRegistryAbi as Abi, name }) as AbiFunction;
    return inputs[0]?.name === "accessId" ? `${first}` : undefined;
  } catch {
    return undefined;
  }
}

function explain(error: unknown, currency: Address | undefined): Promise<string> {
  const known = getKnownTokens(getDeployment(), getSettings().tokens);
  return explainError(error, {
    currency,
    getCurrency: (address) => getCurrency(getChainClient(), { address, known }),
  });
}
