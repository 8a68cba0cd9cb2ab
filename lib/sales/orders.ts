// Standing orders. contracts/access/interfaces/IAccessOrders.sol gives the rules.
import { encodeFunctionData, erc20Abi, maxUint256, type Address } from "viem";

import { registryOf } from "@/lib/access/codec";
import { getHoldings, type Connection } from "@/lib/access/connection";
import { checkNumber, connectionIdOf } from "@/lib/access/numbers";
import { isBooking } from "@/lib/access/options";
import { quoteJoin } from "@/lib/access/quote";
import type {
  AccessContracts,
  AccessRef,
  ConnectionName,
  ConnectionRef,
  Offer,
} from "@/lib/access/types";
import { describeCall, ETH, NO_PERMIT, type Call, type Spend } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { requireSupport, supports } from "@/lib/config/features";
import { quoteAdditions } from "@/lib/modules/fees";

export interface StandingOrder {
  /** What each renewal pays, before additive fees. */
  amount: bigint;
  /** How many more times it may be carried out. */
  periods: number;
  dueFrom: bigint;
  /** The first second at which it is too late. */
  dueUntil: bigint;
  /** What the next renewal takes, additive fees included. Undefined under other terms. */
  payment: Spend | undefined;
  /** What would make it fail now, as far as can be told before it is due. */
  obstacle: OrderObstacle | undefined;
}

export type OrderObstacle = "terms" | "balance" | "allowance";

/** The most that one call should carry out. */
export const ORDER_BATCH_SIZE = 50;

/** Whether a role's terms can be renewed by a standing order. */
export function takesOrders(
  contracts: AccessContracts,
  { terms, options }: Pick<Offer, "terms" | "options">,
): boolean {
  const renews = terms.model === "stream" || (terms.model === "oneTime" && terms.duration > 0n);
  return (
    supports(contracts, "standingOrders") && renews && terms.currency !== ETH && !isBooking(options)
  );
}

/** Undefined unless the connection has an order that can still be carried out. */
export async function getStandingOrder(
  client: Pick<ChainReader, "readContract">,
  {
    connection,
    ...ref
  }: AccessRef & { connection: Pick<Connection, "account" | "number" | "role"> },
): Promise<StandingOrder | undefined> {
  const { contracts, accessId } = ref;
  if (!supports(contracts, "standingOrders")) return undefined;
  const registry = registryOf(contracts);
  const [{ amount, periods, termsHash }, dueFrom, dueUntil] = await client.readContract({
    ...registry,
    functionName: "getStandingOrder",
    args: [accessId, connectionIdOf(contracts, connection)],
  });
  if (periods === 0) return undefined;

  const order = { amount, periods, dueFrom, dueUntil };
  const [offer, roles] = await Promise.all([
    unlessReverted(
      client.readContract({
        ...registry,
        functionName: "getOffer",
        args: [accessId, connection.role],
      }),
    ),
    client.readContract({ ...registry, functionName: "getRoles", args: [accessId] }),
  ]);
  const currency = roles.find(({ config }) => config.id === connection.role)?.config.terms.currency;
  if (!currency || offer?.termsHash !== termsHash)
    return { ...order, payment: undefined, obstacle: "terms" };

  const { total } = quoteAdditions({ fees: offer.fees, currency, amount });
  const { account } = connection;
  const [balance, { allowed }] = await Promise.all([
    client.readContract({
      address: currency,
      abi: erc20Abi,
      functionName: "balanceOf",
      args: [account],
    }),
    getOrderAllowance(client, { contracts, currency, account }),
  ]);
  const obstacle = balance < total ? "balance" : allowed < total ? "allowance" : undefined;
  return { ...order, payment: { currency, amount: total }, obstacle };
}

export interface NewOrder extends ConnectionRef {
  /** From `getOffer`, for the connection's role. */
  offer: Offer;
  /** The price of all its seats or, for a stream, each top-up. */
  amount: bigint;
  periods: number;
  /** An order that this one takes the place of, and whose share of the allowance it can have. */
  replaces?: StandingOrder;
}

/**
 * Gives one of the account's connections a standing order. The call asks for an allowance that
 * covers every period, on top of what the account's other orders have.
 */
export async function planStandingOrder(client: ChainReader, order: NewOrder): Promise<Call> {
  const { contracts, accessId, account, number = 0, offer, amount, periods, replaces } = order;
  requireSupport(contracts, "standingOrders");
  const { currency, total } = quoteJoin({ offer, amount });
  const { spender, allowed } = await getOrderAllowance(client, { contracts, currency, account });
  const freed = replaces?.payment ? replaces.payment.amount * BigInt(replaces.periods) : 0n;
  const needed = (allowed > freed ? allowed - freed : 0n) + total * BigInt(periods);

  const write = { ...registryOf(contracts), functionName: "setStandingOrder" } as const;
  const terms = [
    accessId,
    checkNumber(contracts, number),
    amount,
    periods,
    offer.termsHash,
  ] as const;
  return describeCall({
    ...write,
    args: [...terms, NO_PERMIT],
    allowance: { currency, spender, amount: needed < maxUint256 ? needed : maxUint256 },
    withPermit: (permit) => encodeFunctionData({ ...write, args: [...terms, permit] }),
  });
}

/** Stops the order of one of the sender's connections. The time that is paid for stays. */
export function stopStandingOrder({
  contracts,
  accessId,
  number = 0,
}: AccessRef & { number?: number }): Call {
  requireSupport(contracts, "standingOrders");
  const args = [accessId, checkNumber(contracts, number)] as const;
  return describeCall({ ...registryOf(contracts), functionName: "stopStandingOrder", args });
}

/**
 * What to send before the account buys a plan as connection `number`, or gives that an order.
 * Only the second release's registry needs any: later ones stop the other plans' orders themselves.
 */
export async function stopOtherPlanOrders(
  client: ChainReader,
  { offer, number = 0, ...member }: ConnectionRef & { offer: Pick<Offer, "options"> },
): Promise<Call[]> {
  if (!offer.options?.plan || supports(member.contracts, "oneOrderForPlans")) return [];
  const others = (await getHoldings(client, member)).filter(
    (connection) => connection.options?.plan && connection.number !== number,
  );
  const orders = await Promise.all(
    others.map((connection) => getStandingOrder(client, { ...member, connection })),
  );
  return others
    .filter((_, i) => orders[i])
    .map(({ number }) => stopStandingOrder({ ...member, number }));
}

/** Pays for one period of an order that is due. Anyone can send it. */
export function carryOutStandingOrder(ref: ConnectionRef): Call {
  const args = [ref.accessId, connectionIdOf(ref.contracts, ref)] as const;
  return describeCall({
    ...registryOf(ref.contracts),
    functionName: "carryOutStandingOrder",
    args,
  });
}

/** The same for several. One that fails, or needs more than `gasEach`, is skipped. */
export function carryOutStandingOrders(
  batch: AccessRef & { accounts: readonly ConnectionName[]; gasEach: bigint },
): Call {
  const { contracts, accessId, accounts, gasEach } = batch;
  const args = [
    accessId,
    accounts.map((name) => connectionIdOf(contracts, name)),
    gasEach,
  ] as const;
  return describeCall({ ...registryOf(contracts), functionName: "carryOutStandingOrders", args });
}

async function getOrderAllowance(
  client: Pick<ChainReader, "readContract">,
  {
    contracts,
    currency,
    account,
  }: { contracts: AccessContracts; currency: Address; account: Address },
): Promise<{ spender: Address; allowed: bigint }> {
  const spender = await client.readContract({
    ...registryOf(contracts),
    functionName: "orderSpender",
  });
  const args = [account, spender] as const;
  const allowed = await client.readContract({
    address: currency,
    abi: erc20Abi,
    functionName: "allowance",
    args,
  });
  return { spender, allowed };
}
