// The browser's side of a passkey: making one, finding one, and signing with it.
import * as P256 from "ox/P256";
import * as WebAuthnP256 from "ox/WebAuthnP256";
import {
  bytesToHex,
  concat,
  numberToHex,
  sha256,
  stringToHex,
  type Address,
  type Hash,
  type Hex,
} from "viem";

import { causesOf } from "@/lib/chain/rpcFailure";
import { encodeAssertion, type Assertion, type PasskeyPoint } from "@/lib/safe/passkeyAccount";
import { formatDate } from "@/lib/text/format";

export interface Passkey extends PasskeyPoint {
  /** The credential's. */
  id: string;
}

const word = (value: bigint): Hex => numberToHex(value, { size: 32 });
const randomBytes = (): Uint8Array<ArrayBuffer> => crypto.getRandomValues(new Uint8Array(32));

/** Browsers don't say whether a prompt was closed or timed out. Wallets call that a rejection. */
function asRejection(error: unknown): never {
  const wasClosed = causesOf(error).some(({ name }) => name === "NotAllowedError");
  throw wasClosed
    ? Object.assign(new Error("The passkey's prompt was closed."), { code: 4001 })
    : error;
}

export async function createPasskey(): Promise<Passkey> {
  const { id, publicKey } = await WebAuthnP256.createCredential({
    // With an id that was used before, the new passkey would overwrite the old one, and its money.
    user: { id: randomBytes(), name: `Latchkey, ${formatDate(Date.now() / 1_000)}` },
    authenticatorSelection: { residentKey: "required", userVerification: "required" },
  }).catch(asRejection);
  return { id, x: word(publicKey.x), y: word(publicKey.y) };
}

/** A passkey's answer to a challenge that means nothing. */
export interface Trial {
  challenge: Hash;
  assertion: Assertion;
  /** A signature fits two keys, and one of those is the passkey's. */
  fits: Passkey[];
}

/** Has a passkey sign. With no id, the person chooses one of theirs. */
export async function tryPasskey(credentialId?: string): Promise<Trial> {
  const challenge = bytesToHex(randomBytes());
  const { metadata, signature, raw } = await WebAuthnP256.sign({ credentialId, challenge }).catch(
    asRejection,
  );
  const payload = sha256(
    concat([metadata.authenticatorData, sha256(stringToHex(metadata.clientDataJSON))]),
  );
  const fits = [0, 1].map((yParity) => {
    const { x, y } = P256.recoverPublicKey({
      payload,
      signature: { r: signature.r, s: signature.s, yParity },
    });
    return { id: raw.id, x: word(x), y: word(y) };
  });
  return { challenge, assertion: { ...metadata, ...signature }, fits };
}

export async function signWithPasskey(
  { id }: Passkey,
  signer: Address,
  challenge: Hash,
): Promise<Hex> {
  const { metadata, signature } = await WebAuthnP256.sign({ credentialId: id, challenge }).catch(
    asRejection,
  );
  return encodeAssertion(signer, { ...metadata, ...signature });
}
