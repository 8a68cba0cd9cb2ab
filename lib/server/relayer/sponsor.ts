// What every route of the relayer does once it has built its transaction.
import { createHmac } from "node:crypto";

import {
  decodeFunctionData,
  getAbiItem,
  type Abi,
  type AbiFunction,
  type Address,
  type Hash,
  type Hex,
} from "viem";

import { isRevert } from "@/lib/chain/rpcFailure";
import { explainError } from "@/lib/errors/explainError";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { getCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import type { Relayed } from "@/lib/relay/askRelayer";
import { getChainClient } from "@/lib/server/chainClient";
import { getDatabase } from "@/lib/server/db/database";
import { beginProblem } from "@/lib/server/db/problems";
import { getDeployment } from "@/lib/server/deployment";
import { nameDeployment } from "@/lib/server/gate/deploymentName";
import { identifyClient } from "@/lib/server/http/clientAddress";
import { fromChain, Refusal, unavailable } from "@/lib/server/http/refusal";
import type { Call } from "@/lib/server/http/route";
import { BudgetSpent } from "@/lib/server/relayer/budgets";
import { AlreadySent, relayerOf, submitErrand, type Errand } from "@/lib/server/relayer/send";
import { requireService } from "@/lib/server/services";
import { getSettings } from "@/lib/server/settings";
import { withGasMargin } from "@/lib/tx/gasLimit";
import { simulate } from "@/lib/tx/simulate";

/** More than any member's move takes, with a passkey's signature and a standing order. */
const MOST_GAS = 2_000_000n;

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

/** Simulates a transaction, and queues it within the budgets. */
export async function sponsor(
  call: Call,
  { account, inner, currency, ...errand }: Sponsored,
): Promise<Relayed> {
  const [settings, client] = [getSettings(), getChainClient()];
  await requireService("relayer");
  const { db } = await getDatabase();
  const relayer = relayerOf(settings, { db, client, deployment: await nameDeployment() });
  if (!relayer) throw new Refusal(503, SPENT.balance);

  const { to, data } = errand;
  const from = relayer.account.address;
  const afterBlock = await fromChain(client.getBlockNumber());
  const needed = await simulate({ client, account: from }, { to, data, value: 0n }).catch(
    async (error: unknown) => {
      if (isRevert(error)) throw new Refusal(422, await explain(error, currency));
      return fromChain(Promise.reject(error));
    },
  );
  if (needed > MOST_GAS)
    throw new Refusal(422, "This takes more gas than this site pays for. Send it from a wallet.");

  // The database holds no visitor's address, only a keyed hash of it.
  const visitor = createHmac("sha256", settings.sessionSecret)
    .update(identifyClient(call.request.headers, settings.trustedProxies))
    .digest("hex");
  const access = inner && findAccessId(inner);
  const budgets = { account, visitor, ...(access && { access }), visitors: "all" };
  try {
    const { hashes, nonce } = await submitErrand(relayer, {
      ...errand,
      budgets,
      gas: withGasMargin(needed, 120_000n),
    });
    return { hash: hashes[0] as Hash, from, nonce, to, data, afterBlock: `${afterBlock}` };
  } catch (error) {
    if (error instanceof AlreadySent) throw new Refusal(409, "This has been sent already.");
    if (error instanceof BudgetSpent) {
      if (error.problem)
        await beginProblem({ db, deployment: getDeployment() }, error.problem, error, error.needs);
      throw new Refusal(402, SPENT[error.kind]);
    }
    throw unavailable("It could not be sent just now. Try again.", error);
  }
}

/** The access that a call to the registry names: as its first argument, or inside that. */
function findAccessId(data: Hex): string | undefined {
  try {
    const { functionName: name, args: [first] = [] } = decodeFunctionData({
      abi: accessRegistryAbi,
      data,
    });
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
