import {
  hashTypedData,
  type Address,
  type Hex,
  type LocalAccount,
  type TypedDataDefinition,
} from "viem";

import { registryOf } from "@/lib/access/codec";
import type { AccessContracts, AccessRef } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { requireSupport, supports } from "@/lib/config/features";
import { CLAIM_TYPES, HAND_OVER_TYPES, randomNonce, registryDomain } from "@/lib/relay/typedData";
import { contextOf, type Sender } from "@/lib/tx/send";

/** A nonce's top 64 bits. */
const ROUND_SHIFT = 192n;

/** A member's signed offer of some seats. Until it is accepted, `cancelSignature` takes it back. */
export interface HandOver {
  chainId: number;
  message: {
    accessId: bigint;
    connectionId: bigint;
    serial: number;
    quantity: number;
    to: Address;
    nonce: bigint;
    deadline: bigint;
  };
  signature: Hex;
  /** From `claimHandOver`, where `to` is a key and not the receiver. */
  claim?: Hex;
}

export interface SeatsToHandOver extends AccessRef {
  /** Which of the signer's connections. The first by default. */
  number?: number;
  /** All its seats by default. */
  quantity?: number;
  /** The receiver, or the address of a new key, whose holder can then name one. */
  to: Address;
  /** The last second at which it can be accepted. The connection's end by default. */
  deadline?: bigint;
  /** Where to read the connection, for a wallet that only signs. */
  client?: ChainReader;
}

/** Offers seats, with any refund that goes with them. It sends nothing. */
export async function signHandOver(member: Sender, seats: SeatsToHandOver): Promise<HandOver> {
  const { contracts, accessId, number = 0, to } = seats;
  const { wallet, account, ...context } = contextOf(member);
  const { client = context.client } = seats;
  requireSupport(contracts, "handOvers");
  const holdings = await client.readContract({
    ...registryOf(contracts),
    functionName: "getHoldings",
    args: [accessId, account],
  });
  const holding = holdings[number];
  if (!holding)
    throw new RangeError(`${account} has no connection ${number} to access ${accessId}.`);

  const { connectionId, sale, info } = holding;
  const { quantity = sale.quantity, deadline = BigInt(info.state.end) } = seats;
  const message = {
    accessId,
    connectionId,
    serial: sale.serial,
    quantity,
    to,
    nonce: await drawNonce(client, { contracts, accessId, connectionId }),
    deadline,
  };
  const chainId = await wallet.getChainId();
  const signature = await wallet.signTypedData({
    account,
    ...typedDataOf(contracts, { chainId, message }),
  });
  return { chainId, message, signature };
}

/** Names the receiver of an offer that was made to `key`. Nobody else can use the result. */
export async function claimHandOver(
  key: LocalAccount,
  {
    contracts,
    handOver,
    receiver,
  }: { contracts: AccessContracts; handOver: HandOver; receiver: Address },
): Promise<HandOver> {
  const offer = typedDataOf(contracts, handOver);
  const message = { handOver: hashTypedData(offer), receiver };
  const claim = await key.signTypedData({
    domain: offer.domain,
    types: CLAIM_TYPES,
    primaryType: "Claim",
    message,
  });
  return { ...handOver, claim };
}

/** Takes the seats as the sender's connection `number`, which must be free. */
export function acceptHandOver(acceptance: {
  contracts: AccessContracts;
  handOver: HandOver;
  number?: number;
}): Call {
  const { contracts, handOver, number = 0 } = acceptance;
  const args = [handOver.message, handOver.signature, handOver.claim ?? "0x", number] as const;
  return describeCall({ ...registryOf(contracts), functionName: "acceptHandOver", args });
}

/** Seats that have come back to a connection take only offers whose nonce names its new round. */
async function drawNonce(
  client: ChainReader,
  { contracts, accessId, connectionId }: AccessRef & { connectionId: bigint },
): Promise<bigint> {
  if (!supports(contracts, "handOverRounds")) return randomNonce();
  const round = await client.readContract({
    ...registryOf(contracts),
    functionName: "handOverRound",
    args: [accessId, connectionId],
  });
  return (round << ROUND_SHIFT) | BigInt.asUintN(Number(ROUND_SHIFT), randomNonce());
}

export function typedDataOf(
  contracts: AccessContracts,
  { chainId, message }: Pick<HandOver, "chainId" | "message">,
): TypedDataDefinition<typeof HAND_OVER_TYPES, "HandOver"> {
  return {
    domain: registryDomain(contracts, chainId),
    types: HAND_OVER_TYPES,
    primaryType: "HandOver",
    message,
  };
}
