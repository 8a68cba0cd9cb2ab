import { InvalidAddressError, isAddress, type Address, type Client } from "viem";

import { decodeStatus } from "@/lib/access/codec";
import type { ConnectionStatus } from "@/lib/access/types";
import { decodeStanding, encodeStandingCall } from "@/lib/gate/standingCall";
import { FOREVER } from "@/lib/trust/types";

const HARDHAT_CHAIN_ID = 31_337;

export interface CheckAccessParameters {
  contracts: { AccessRegistry: Address };
  accessId: bigint;
  account: Address;
}

/** `until` is when the connection ends if nobody acts, in Unix seconds, or null for never. */
export type AccessCheck =
  | { connected: true; role: number; until: number | null }
  | { connected: false; role: null; until: null };

/** Where an account stands with an access, all from one block. */
export interface Standing {
  check: AccessCheck;
  /** Undefined if the access was never minted, or has been unwrapped. */
  holder: Address | undefined;
  /** As stored: a lapsed connection is "open" until someone closes it. */
  status: ConnectionStatus;
  start: number;
  end: number;
}

/** Whether an account may come in now. If the chain does not answer, it throws and never guesses. */
export async function checkAccess(
  client: Client,
  parameters: CheckAccessParameters,
): Promise<AccessCheck> {
  return (await getStanding(client, parameters)).check;
}

/** `checkAccess`, with the holder and what explains a no. It is one `eth_call`. */
export async function getStanding(
  client: Client,
  { contracts, accessId, account }: CheckAccessParameters,
): Promise<Standing> {
  // Both become part of a program, so nothing but an address may pass.
  for (const address of [contracts.AccessRegistry, account]) {
    if (!isAddress(address, { strict: false })) throw new InvalidAddressError({ address });
  }
  const data = encodeStandingCall(contracts.AccessRegistry, accessId, account);
  // An idle Hardhat node mines nothing, so only its pending block knows the time.
  const isLocal = client.chain?.id === HARDHAT_CHAIN_ID;
  const { connected, holder, status, role, start, end } = decodeStanding(
    await client.request({
      method: "eth_call",
      params: [{ data }, isLocal ? "pending" : "latest"],
    }),
  );

  // Any other chain may be idle or its RPC behind, and an old block must not keep a door open.
  const hasLapsed = !isLocal && end * 1_000 <= Date.now();
  const check: AccessCheck =
    connected && !hasLapsed
      ? { connected: true, role, until: BigInt(end) === FOREVER ? null : end }
      : { connected: false, role: null, until: null };
  return { check, holder, status: decodeStatus(status), start, end };
}
