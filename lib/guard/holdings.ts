import {
  decodeFunctionResult,
  encodeFunctionData,
  getAbiItem,
  type Address,
  type Client,
  type Hex,
} from "viem";

import { decodeStatus } from "@/lib/access/codec";
import type { ConnectionStatus } from "@/lib/access/types";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { supports } from "@/lib/config/features";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";

const HARDHAT_CHAIN_ID = 31_337;
const STANDING = [getAbiItem({ abi: accessRegistryAbi, name: "getStanding" })] as const;
const HOLDINGS = [getAbiItem({ abi: accessRegistryAbi, name: "getHoldings" })] as const;

export interface MemberRef {
  contracts: { AccessRegistry: Address; StayCalendar?: Address };
  accessId: bigint;
  account: Address;
}

/** One of an account's connections, as a door sees it. Times are Unix seconds. */
export interface Holding {
  /** Whether it lets its member in now. */
  admits: boolean;
  /** As stored: a lapsed connection is "open" until someone closes it. */
  status: ConnectionStatus;
  role: number;
  start: number;
  end: number;
  /** Its seats. Only `readHoldings` tells them, and the first release's registry has one in each. */
  quantity?: number;
  /** Which of the account's connections it is. Only `readHoldings` tells. */
  number?: number;
  /** Its tickets, if it is for a date. */
  seats?: Seat[];
}

/** The registry's own yes or no, and the connection that it is about. */
export async function readFirstHolding(
  client: Client,
  { contracts, accessId, account }: MemberRef,
): Promise<{ connected: boolean; holder: Address; first: Holding }> {
  const call = encodeFunctionData({ abi: STANDING, args: [accessId, account] });
  const data = await ask(client, contracts.AccessRegistry, call);
  const { connected, holder, status, ...rest } = decodeFunctionResult({ abi: STANDING, data });
  const admits = connected && !hasLapsed(client, rest.end);
  return { connected, holder, first: { ...rest, admits, status: decodeStatus(status) } };
}

/** All of the account's connections, in order. Undefined on the first release's registry. */
export async function readHoldings(
  client: Client,
  { contracts, accessId, account }: MemberRef,
): Promise<Holding[] | undefined> {
  const call = encodeFunctionData({ abi: HOLDINGS, args: [accessId, account] });
  const asked = ask(client, contracts.AccessRegistry, call);
  // A caller may name the registry alone, and then only its answer tells which one it is.
  const data = await (supports(contracts, "severalConnections") ? asked : unlessReverted(asked));
  if (!data) return undefined;
  return decodeFunctionResult({ abi: HOLDINGS, data }).map(({ connected, sale, info }, number) => ({
    admits: connected && !hasLapsed(client, info.state.end),
    status: decodeStatus(info.status),
    role: info.role,
    start: (info.earlierVersion === 0 ? info.state : info.earlier).start,
    end: info.state.end,
    quantity: sale.quantity,
    number,
    ...(sale.dated && {
      seats: Array.from({ length: sale.quantity }, (_, index) => ({
        serial: sale.serial,
        seat: sale.firstSeat + index,
      })),
    }),
  }));
}

async function ask(client: Client, to: Address, data: Hex): Promise<Hex> {
  // An idle Hardhat node mines nothing, so only its pending block knows the time.
  const block = client.chain?.id === HARDHAT_CHAIN_ID ? "pending" : "latest";
  const answer = await client.request({ method: "eth_call", params: [{ to, data }, block] });
  // An address with no code answers with nothing, which must never be taken for a no.
  if (answer !== "0x") return answer;
  throw new Error("No access registry answered. Check its address and the client's chain.");
}

/** Any other chain may be idle or its RPC behind, and an old block must not keep a door open. */
function hasLapsed(client: Client, end: number): boolean {
  return client.chain?.id !== HARDHAT_CHAIN_ID && end * 1_000 <= Date.now();
}

/** One ticket: a sale's serial, and a seat's number within the sale, from 0. */
export interface Seat {
  serial: number;
  seat: number;
}
