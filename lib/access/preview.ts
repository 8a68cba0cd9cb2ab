import { decodeState, nameOf, registryOf } from "@/lib/access/codec";
import { connectionIdOf, isFirst } from "@/lib/access/numbers";
import type { ConnectionRef } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { ACTIONS, type ConnectionState } from "@/lib/trust/types";

const ENDINGS = ["expired", "completed", "refunded", "resolved"] as const;

export interface Payout {
  /** Out of the held money. */
  toMember: bigint;
  /** Out of the held money, before commission and deductive fees. */
  toHolder: bigint;
  /** On a removal: what the holder pays the member on top, additive fees included. */
  refund: bigint;
  /** Out of the operator's cover, after a missed deadline. */
  coverToHolder: bigint;
}

export interface Preview extends Payout {
  state: ConnectionState;
  /** Why the connection ends, if its end has come. */
  ending: (typeof ENDINGS)[number];
  /** The same for time paid for under the terms before a renewal, in the currency of those. */
  earlier: Payout;
}

/** What settling, leaving or removing would pay out at the time `now`. */
export async function previewConnection(
  client: ChainReader,
  request: ConnectionRef & {
    action: "settle" | "leave" | "remove";
    now: bigint;
    blockNumber?: bigint;
  },
): Promise<Preview> {
  const { contracts, accessId, account, action, now, blockNumber } = request;
  const at = { ...registryOf(contracts), blockNumber };
  const question = [ACTIONS.indexOf(action), Number(now)] as const;
  const { state, outcome, earlier } = await (isFirst(request)
    ? client.readContract({
        ...at,
        functionName: "preview",
        args: [accessId, account, ...question],
      })
    : client.readContract({
        ...at,
        functionName: "previewConnection",
        args: [accessId, connectionIdOf(contracts, request), ...question],
      }));
  return {
    ...payoutOf(outcome),
    state: decodeState(state),
    ending: nameOf(ENDINGS, outcome.ending),
    earlier: payoutOf(earlier),
  };
}

function payoutOf({ toMember, toHolder, refund, coverToHolder }: Payout): Payout {
  return { toMember, toHolder, refund, coverToHolder };
}
