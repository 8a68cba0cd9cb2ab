import { isAddressEqual, recoverAddress, type Address, type Client, type Hex } from "viem";
import { verifyHash } from "viem/actions";

import { isRevert } from "@/lib/chain/rpcFailure";

export interface SignedHash {
  address: Address;
  hash: Hex;
  signature: Hex;
}

/** Whether a key or a contract wallet (ERC-1271, ERC-6492) signed a hash. An outage throws. */
export async function isSignedBy(client: Client, signed: SignedHash): Promise<boolean> {
  const signer = await recoverAddress(signed).catch(() => undefined);
  if (signer && isAddressEqual(signer, signed.address)) return true;

  // viem reports a call that never arrived as a wrong signature, so the transport is watched.
  let outage: unknown;
  const send = client.request as (...args: unknown[]) => Promise<unknown>;
  const request = (...args: unknown[]): Promise<unknown> =>
    send(...args).catch((error: unknown) => {
      if (!isRevert(error)) outage = error;
      throw error;
    });
  const isValid = await verifyHash({ ...client, request } as Client, signed).catch(() => false);
  if (outage) throw outage;
  return isValid;
}
