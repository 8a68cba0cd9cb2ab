import { zeroAddress, type Address, type Client } from "viem";

import { readFirstHolding, readHoldings, type Holding, type MemberRef } from "@/lib/guard/holdings";
import { FOREVER } from "@/lib/trust/types";

export interface CheckAccessParameters extends MemberRef {
  /** The roles that may come in. Without it, any role may. */
  roles?: readonly number[];
}

/** `until` is when the connection ends if nobody acts, in Unix seconds, or null for never. */
export type AccessCheck =
  | { connected: true; role: number; until: number | null }
  | { connected: false; role: null; until: null };

/** Where an account stands with an access. */
export interface Standing {
  /** About the first connection that lets it in. */
  check: AccessCheck;
  /** Undefined if the access was never minted, or has been unwrapped. */
  holder: Address | undefined;
  /** The connections that were read: the one that decided, or all. */
  holdings: Holding[];
}

/**
 * Whether any of an account's connections lets it in now. If the chain does not answer, it throws
 * and never guesses.
 */
export async function checkAccess(
  client: Client,
  parameters: CheckAccessParameters,
): Promise<AccessCheck> {
  return (await getStanding(client, parameters)).check;
}

/**
 * `checkAccess`, with the holder and the connections. It is one `eth_call`, and a second if the
 * connection that the registry picks will not do, or if `readsAll` asks for every one.
 */
export async function getStanding(
  client: Client,
  parameters: CheckAccessParameters & { readsAll?: boolean },
): Promise<Standing> {
  const { roles, readsAll } = parameters;
  const letsIn = ({ admits, role }: Holding): boolean => admits && (roles?.includes(role) ?? true);

  const { connected, holder, first } = await readFirstHolding(client, parameters);
  const needsOthers = readsAll ? first.status !== "none" : connected && !letsIn(first);
  const holdings = (needsOthers && (await readHoldings(client, parameters))) || [first];

  const found = holdings.find(letsIn);
  return {
    check: found
      ? { connected: true, role: found.role, until: untilOf(found) }
      : { connected: false, role: null, until: null },
    holder: holder === zeroAddress ? undefined : holder,
    holdings,
  };
}

export function untilOf({ end }: Holding): number | null {
  return BigInt(end) === FOREVER ? null : end;
}
