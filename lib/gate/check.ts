import {
  decodeFunctionResult,
  encodeFunctionData,
  getAbiItem,
  zeroAddress,
  type Address,
  type Client,
} from "viem";

import { decodeStatus } from "@/lib/access/codec";
import type { ConnectionStatus } from "@/lib/access/types";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { FOREVER } from "@/lib/trust/types";

const HARDHAT_CHAIN_ID = 31_337;
const abi = [getAbiItem({ abi: accessRegistryAbi, name: "getStanding" })] as const;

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
  const data = encodeFunctionData({ abi, args: [accessId, account] });
  // An idle Hardhat node mines nothing, so only its pending block knows the time.
  const isLocal = client.chain?.id === HARDHAT_CHAIN_ID;
  const answer = await client.request({
    method: "eth_call",
    params: [{ to: contracts.AccessRegistry, data }, isLocal ? "pending" : "latest"],
  });
  // An address with no code answers with nothing, which must never be taken for a no.
  if (answer === "0x") {
    throw new Error("No access registry answered. Check its address and the client's chain.");
  }
  const { connected, holder, status, role, start, end } = decodeFunctionResult({
    abi,
    data: answer,
  });

  // Any other chain may be idle or its RPC behind, and an old block must not keep a door open.
  const hasLapsed = !isLocal && end * 1_000 <= Date.now();
  const check: AccessCheck =
    connected && !hasLapsed
      ? { connected: true, role, until: BigInt(end) === FOREVER ? null : end }
      : { connected: false, role: null, until: null };
  return {
    check,
    holder: holder === zeroAddress ? undefined : holder,
    status: decodeStatus(status),
    start,
    end,
  };
}
