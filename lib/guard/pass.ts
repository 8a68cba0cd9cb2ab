// A pass is a member's short-lived signature, as one line of text that fits a QR code or a header.
import {
  getAddress,
  hashTypedData,
  maxUint256,
  type Account,
  type Address,
  type Client,
  type Hex,
  type TypedDataDefinition,
} from "viem";
import { signTypedData } from "viem/actions";

import { isSignedBy } from "@/lib/chain/signature";
import { fromBase64Url, toBase64Url } from "@/lib/text/base64Url";

export const PASS_SECONDS = 300;
/** A pass that would last longer is refused. The rest allows for a signer's clock that is ahead. */
export const MAX_PASS_SECONDS = 600;
/** Room for the signature of a contract wallet that is not deployed yet. */
export const MAX_PASS_LENGTH = 6_000;
/** The audience of passes for the app's door. */
export const DOOR_AUDIENCE = "door";

const FORMAT =
  /^latchkey1\.([1-9]\d{0,14})\.(\d{1,78})\.(0x[0-9a-fA-F]{40})\.(\d{1,12})\.([\w-]*)$/;

const types = {
  Pass: [
    { name: "accessId", type: "uint256" },
    { name: "account", type: "address" },
    { name: "audience", type: "string" },
    { name: "expiresAt", type: "uint256" },
  ],
} as const;

/** What a pass opens. Its signature covers all of this. */
export interface PassScope {
  chainId: number;
  contracts: { AccessRegistry: Address };
  accessId: bigint;
  /** `DOOR_AUDIENCE`, or a server's origin. Whoever is shown a pass can't use it anywhere else. */
  audience: string;
}

export interface Pass {
  chainId: number;
  accessId: bigint;
  account: Address;
  /** Unix seconds, by the clock on the wall and not the chain's. */
  expiresAt: number;
  signature: Hex;
}

export const PASS_FAULTS = [
  "malformed",
  "otherNetwork",
  "otherAccess",
  "expired",
  "tooLongLived",
  "badSignature",
] as const;
export type PassFault = (typeof PASS_FAULTS)[number];

export type PassVerdict = { valid: true; pass: Pass } | { valid: false; fault: PassFault };

const currentTime = (): number => Math.floor(Date.now() / 1_000);

/** Asks a wallet to sign a pass, and returns its text. Signing costs nothing. */
export async function signPass(
  wallet: Client,
  parameters: PassScope & { account?: Account | Address; expiresAt?: number },
): Promise<string> {
  const { account: signer = wallet.account, expiresAt = currentTime() + PASS_SECONDS } = parameters;
  if (!signer) throw new Error("A pass needs an account: give one, or a wallet client with one.");
  const account = typeof signer === "string" ? signer : signer.address;
  const typedData = getPassTypedData(parameters, { account, expiresAt });
  const signature = await signTypedData(wallet, { ...typedData, account: signer });
  return encodePass({ ...parameters, account, expiresAt, signature });
}

/**
 * Whether a text is a live pass for this scope, signed by the account that it names. It says
 * nothing of the connection: ask `checkAccess` next. If the chain does not answer, it throws.
 */
export async function verifyPass(
  client: Client,
  { pass: text, now = currentTime(), ...scope }: PassScope & { pass: string; now?: number },
): Promise<PassVerdict> {
  const refuse = (fault: PassFault): PassVerdict => ({ valid: false, fault });
  const pass = decodePass(text);
  if (!pass) return refuse("malformed");
  if (pass.chainId !== scope.chainId) return refuse("otherNetwork");
  if (pass.accessId !== scope.accessId) return refuse("otherAccess");
  if (pass.expiresAt <= now) return refuse("expired");
  if (pass.expiresAt > now + MAX_PASS_SECONDS) return refuse("tooLongLived");

  const hash = hashTypedData(getPassTypedData(scope, pass));
  const signed = { address: pass.account, hash, signature: pass.signature };
  return (await isSignedBy(client, signed)) ? { valid: true, pass } : refuse("badSignature");
}

/** The EIP-712 message of a pass, for a signer that is not a viem wallet. */
export function getPassTypedData(
  { chainId, contracts, accessId, audience }: PassScope,
  { account, expiresAt }: Pick<Pass, "account" | "expiresAt">,
): TypedDataDefinition<typeof types, "Pass"> {
  const verifyingContract = contracts.AccessRegistry;
  return {
    domain: { name: "Latchkey pass", version: "1", chainId, verifyingContract },
    types,
    primaryType: "Pass",
    message: { accessId, account, audience, expiresAt: BigInt(expiresAt) },
  };
}

export function encodePass({ chainId, accessId, account, expiresAt, signature }: Pass): string {
  return ["latchkey1", chainId, accessId, account, expiresAt, toBase64Url(signature)].join(".");
}

/** What a pass claims, unchecked, or undefined if the text is not one. Spaces and breaks are ignored. */
export function decodePass(text: string): Pass | undefined {
  if (text.length > MAX_PASS_LENGTH) return undefined;
  const [, chainId, id, account, expiresAt, base64Url = ""] =
    FORMAT.exec(text.replace(/\s/g, "")) ?? [];
  const signature = fromBase64Url(base64Url);
  if (!id || !account || BigInt(id) > maxUint256 || !signature) return undefined;

  return {
    chainId: Number(chainId),
    accessId: BigInt(id),
    account: getAddress(account),
    expiresAt: Number(expiresAt),
    signature,
  };
}
