import type { Account, Address, Chain, Client, Transport } from "viem";
import { signMessage } from "viem/actions";
import { createSiweMessage } from "viem/siwe";

import { askGate } from "@/lib/http/api";

/** Signs this browser in to the app as the wallet's account. */
export async function signIn(
  wallet: Client<Transport, Chain, Account>,
): Promise<{ account: Address }> {
  const issued = await askGate("session/nonce", "POST");
  const message = createSiweMessage({
    version: "1",
    statement: "Sign in to Latchkey. This costs nothing and moves no money.",
    address: wallet.account.address,
    chainId: wallet.chain.id,
    // Wallets take a message with no scheme to be for https.
    ...(location.protocol === "http:" && { scheme: "http" }),
    domain: location.host,
    uri: location.origin,
    nonce: issued.nonce,
    issuedAt: new Date(issued.issuedAt),
  });
  return askGate("session", "POST", { message, signature: await signMessage(wallet, { message }) });
}
