// What every route of the relayer does once it has built its transaction.
import type { Address, Hex } from "viem";

import { isOutage, isRevert } from "@/lib/chain/rpcFailure";
import { explainError } from "@/lib/errors/explainError";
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
import { readRegistryCalls } from "@/server/relay/registryCalls";
import { type Errand, type Relayer, relayerOf } from "@/server/relay/send";
import { requireSponsored } from "@/server/relay/served";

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
  /** Its calls to the registry. The first access that they name is the one whose budget it counts against. */
  inner?: readonly Hex[];
  /** The account has no other way to send anything. */
  isPasskey?: boolean;
  /** Of the amounts in a refusal. */
  currency?: Address;
}

/**
 * Simulates a transaction, and queues it within the budgets. A request that the relayer holds
 * already is answered with the transaction that carries it, whatever else would refuse it now.
 */
export async function sponsor(
  call: Call,
  { account, inner = [], isPasskey = false, currency, ...errand }: Sponsored,
): Promise<Relayed> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const [settings, client] = [getSettings(), getChainClient()];
  const deployment = await nameDeployment();
  const relayer = await fromDatabase(async (db) => relayerOf(settings, { db, client, deployment }));
  if (!relayer) throw new Refusal(503, SPENT.balance);

  const visitor = hashClient(call.request.headers, settings);
  const calls = inner.flatMap(readRegistryCalls);
  const access = calls.find(({ accessId }) => accessId)?.accessId;
  const budgets = { account, visitor, ...(access && { access }), visitors: "all" };
  const visit = { ...errand, budgets };

  const findOwn = (): Promise<Relayed | undefined> =>
    atDesk(() => findCarrier(relayer, visit)).catch((error: unknown) => {
      throw error instanceof Refusal ? error : unavailable(UNKNOWN, error);
    });
  const held = await findOwn();
  if (held) return held;
  try {
    await requireSponsored(relayer, { account, calls, isPasskey });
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

function explain(error: unknown, currency: Address | undefined): Promise<string> {
  const known = getKnownTokens(getDeployment(), getSettings().tokens);
  return explainError(error, {
    currency,
    getCurrency: (address) => getCurrency(getChainClient(), { address, known }),
  });
}
