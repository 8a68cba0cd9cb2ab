// A wallet's requests, answered for a Safe: by its passkey, or by a second owner's wallet.
import {
  createWalletClient,
  hashMessage,
  hashTypedData,
  type Address,
  type EIP1193Provider,
  type Hash,
  type Hex,
  type PublicClient,
} from "viem";

import { signWithPasskey } from "@/lib/passkeys/passkey";
import type { SafeSession } from "@/lib/passkeys/remembered";
import { toSafeMessage } from "@/lib/safe/safe";
import type { Sender } from "@/lib/tx/send";
import { walletTransport } from "@/lib/tx/walletTransport";

export interface SafeWallet {
  session: SafeSession;
  chainId: number;
  client: PublicClient;
  getOwnerProvider: (connectorId: string) => Promise<EIP1193Provider>;
}

export async function answerAsSafe(
  wallet: SafeWallet,
  method: string,
  params: readonly unknown[],
): Promise<unknown> {
  const { session, client } = wallet;
  const [first, second] = params;
  if (method === "personal_sign") return sign(wallet, hashMessage({ raw: first as Hex }));
  if (method === "eth_signTypedData_v4")
    return sign(wallet, hashTypedData(JSON.parse(second as string)));
  // The write path has put the Safe's calls into a transaction of the owner's: see `sendAsSafe`.
  if (method === "eth_sendTransaction" && "owner" in session) {
    const { to, data, nonce } = first as { to: Address; data: Hex; nonce?: Hex };
    const owner = await ownerOf(wallet, session);
    return owner.sendTransaction({ to, data, nonce: nonce && Number(nonce), chain: client.chain });
  }
  throw Object.assign(new Error(`A Safe does not support ${method}.`), { code: 4200 });
}

async function ownerOf(
  { getOwnerProvider }: SafeWallet,
  { owner, connectorId }: { owner: Address; connectorId: string },
): Promise<Sender> {
  return createWalletClient({
    account: owner,
    transport: walletTransport(await getOwnerProvider(connectorId)),
  });
}

async function sign(wallet: SafeWallet, hash: Hash): Promise<Hex> {
  const { session, chainId } = wallet;
  const message = toSafeMessage(session.safe, chainId, hash);
  if ("passkey" in session)
    return signWithPasskey(session.passkey, session.signer, hashTypedData(message));
  return (await ownerOf(wallet, session)).signTypedData(message);
}
