// A link carries a ticket's signed offer and the key that names its receiver. Both are in the URL's
// fragment, which a browser sends to no server.

import {
  concatHex,
  getAddress,
  hashTypedData,
  numberToHex,
  size,
  sliceHex,
  type Address,
  type Client,
  type Hex,
  type LocalAccount,
} from "viem";
import { generatePrivateKey, privateKeyToAccount, privateKeyToAddress } from "viem/accounts";

import { nameOf, registryOf } from "@/lib/access/codec";
import type { Connection } from "@/lib/access/connection";
import type { AccessContracts } from "@/lib/access/types";
import type { Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { isSignedBy } from "@/lib/chain/signature";
import {
  acceptHandOver,
  claimHandOver,
  signHandOver,
  typedDataOf,
  type HandOver,
  type SeatsToHandOver,
} from "@/lib/sales/handOver";
import { fromBase64Url, toBase64Url } from "@/lib/text/base64Url";
import { FOREVER } from "@/lib/trust/types";
import type { Sender } from "@/lib/tx/send";

export const LINK_STATES = ["open", "claimed", "withdrawn"] as const;
export type LinkState = (typeof LINK_STATES)[number];

export interface TicketLink {
  handOver: HandOver;
  key: LocalAccount;
  /** Who sends the ticket. */
  giver: Address;
  /** Which of their connections has it. */
  number: number;
}

/** Packed: the key, the connection's id, the sale's serial, the nonce, and then the signature. */
const FIELD_BYTES = { key: 32, connectionId: 21, serial: 5, nonce: 32 };
const HEAD_BYTES = Object.values(FIELD_BYTES).reduce((sum, bytes) => sum + bytes);

/** Signs away one ticket to whoever gets the text that this returns. It sends nothing. */
export async function signTicketLink(
  member: Sender,
  ticket: Omit<SeatsToHandOver, "quantity" | "to" | "deadline">,
): Promise<string> {
  const key = generatePrivateKey();
  // The offer can reach only this sale, and must outlast a move of its event.
  const offer = { ...ticket, quantity: 1, to: privateKeyToAddress(key), deadline: FOREVER };
  const { message, signature } = await signHandOver(member, offer);
  const numbers = (["connectionId", "serial", "nonce"] as const).map((field) =>
    numberToHex(message[field], { size: FIELD_BYTES[field] }),
  );
  return toBase64Url(concatHex([key, ...numbers, signature]));
}

/** Undefined if the text is no link. Only the registry can say whether its signature is good. */
export function readTicketLink(
  text: string,
  { chainId, accessId }: { chainId: number; accessId: bigint },
): TicketLink | undefined {
  const bytes = fromBase64Url(text);
  if (!bytes || size(bytes) < HEAD_BYTES) return undefined;
  let read = 0;
  const next = (field: keyof typeof FIELD_BYTES): Hex =>
    sliceHex(bytes, read, (read += FIELD_BYTES[field]));
  const [secret, id, serial, nonce] = [
    next("key"),
    next("connectionId"),
    next("serial"),
    next("nonce"),
  ];
  try {
    const key = privateKeyToAccount(secret);
    const message = {
      ...{ accessId, connectionId: BigInt(id), serial: Number(serial), quantity: 1 },
      ...{ to: key.address, nonce: BigInt(nonce), deadline: FOREVER },
    };
    const signature: Hex = `0x${bytes.slice(2 + 2 * HEAD_BYTES)}`;
    const [number, giver] = [Number(sliceHex(id, 0, 1)), getAddress(sliceHex(id, 1))];
    return { key, giver, number, handOver: { chainId, message, signature } };
  } catch {
    // Not every 32 bytes are a key.
    return undefined;
  }
}

/** Whether this connection of the giver's has the tickets that a link offers. */
export function isLinkTo(link: TicketLink, { number, status, sale }: Connection): boolean {
  return (
    status === "open" && number === link.number && sale?.serial === link.handOver.message.serial
  );
}

export async function getLinkState(
  client: ChainReader,
  { contracts, link }: { contracts: AccessContracts; link: TicketLink },
): Promise<LinkState> {
  const args = [link.giver, link.handOver.message.nonce] as const;
  const read = { ...registryOf(contracts), functionName: "nonceState", args } as const;
  return nameOf(LINK_STATES, await client.readContract(read));
}

/** False for a link that was cut short within its signature, whose length depends on the wallet. */
export function isLinkSigned(
  client: Client,
  { contracts, link }: { contracts: AccessContracts; link: TicketLink },
): Promise<boolean> {
  const hash = hashTypedData(typedDataOf(contracts, link.handOver));
  return isSignedBy(client, { address: link.giver, hash, signature: link.handOver.signature });
}

/** Takes a link's ticket as connection `number` of `receiver`, who must send or sign the call. */
export async function claimTicket(claim: {
  contracts: AccessContracts;
  link: TicketLink;
  receiver: Address;
  number?: number;
}): Promise<Call> {
  const { contracts, link, receiver, number } = claim;
  const handOver = await claimHandOver(link.key, { contracts, handOver: link.handOver, receiver });
  return acceptHandOver({ contracts, handOver, number });
}
