// A wallet's requests, answered for a Safe: by its passkey and the relayer, or by a second owner's wallet.
import {
  createWalletClient,
  custom,
  hashMessage,
  hashTypedData,
  numberToHex,
  type Address,
  type EIP1193Provider,
  type Hash,
  type Hex,
  type PublicClient,
  type TransactionReceipt,
} from "viem";

import { askRelayer } from "@/lib/relay/askRelayer";
import { signWithPasskey } from "@/lib/safe/passkey";
import type { SafeSession } from "@/lib/safe/remembered";
import { callAsOwner, getSafeHash, toSafeMessage } from "@/lib/safe/safe";
import type { Sender } from "@/lib/tx/send";
import type { SentTransaction } from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";

export interface SafeWallet {
  session: SafeSession;
  chainId: number;
  multiSend: Address | undefined;
  client: PublicClient;
  getOwnerProvider: (connectorId: string) => Promise<EIP1193Provider>;
}

interface RawCall {
  to: Address;
  data?: Hex;
  value?: Hex;
}

/** For each batch that is out, the transaction that carries it. */
const batches = new Map<Hash, { receipt?: TransactionReceipt; hasFailed?: true }>();

export async function answerAsSafe(
  wallet: SafeWallet,
  method: string,
  params: readonly unknown[],
): Promise<unknown> {
  const [first, second] = params;
  switch (method) {
    case "personal_sign":
      return sign(wallet, hashMessage({ raw: first as Hex }));
    case "eth_signTypedData_v4":
      return sign(wallet, hashTypedData(JSON.parse(second as string)));
    case "eth_sendTransaction":
      return (await send(wallet, [first as RawCall])).hash;
    case "wallet_getCapabilities":
      return {
        [numberToHex(wallet.chainId)]: {
          atomic: { status: wallet.multiSend ? "supported" : "unsupported" },
        },
      };
    case "wallet_sendCalls": {
      const sent = await send(wallet, (first as { calls: RawCall[] }).calls);
      batches.set(sent.hash, {});
      waitForOutcome(wallet, sent).then(
        (receipt) => batches.set(sent.hash, { receipt: receipt as TransactionReceipt }),
        () => batches.set(sent.hash, { hasFailed: true }),
      );
      return { id: sent.hash };
    }
    case "wallet_getCallsStatus": {
      // One from before a reload is followed by its id, which is its transaction's hash.
      if (!batches.has(first as Hash))
        return { status: 200, receipts: [{ transactionHash: first }] };
      const { receipt, hasFailed } = batches.get(first as Hash)!;
      const receipts = receipt && [{ transactionHash: receipt.transactionHash }];
      return { status: hasFailed ? 500 : receipt ? 200 : 100, receipts };
    }
    default:
      throw Object.assign(new Error(`A Safe does not support ${method}.`), { code: 4200 });
  }
}

async function ownerOf(
  { getOwnerProvider }: SafeWallet,
  { owner, connectorId }: { owner: Address; connectorId: string },
): Promise<Sender> {
  return createWalletClient({
    account: owner,
    transport: custom(await getOwnerProvider(connectorId), { retryCount: 0 }),
  });
}

async function sign(wallet: SafeWallet, hash: Hash): Promise<Hex> {
  const { session, chainId } = wallet;
  const message = toSafeMessage(session.safe, chainId, hash);
  if ("passkey" in session)
    return signWithPasskey(session.passkey, session.signer, hashTypedData(message));
  return (await ownerOf(wallet, session)).signTypedData(message);
}

async function send(wallet: SafeWallet, raw: readonly RawCall[]): Promise<SentTransaction> {
  const { session, client, multiSend } = wallet;
  const calls = raw.map(({ to, data = "0x", value = "0x0" }) => ({
    to,
    data,
    value: BigInt(value),
  }));
  const batch = { safe: session.safe, calls, multiSend };
  if ("passkey" in session) {
    const { passkey, signer } = session;
    const signature = await signWithPasskey(passkey, signer, await getSafeHash(client, batch));
    return askRelayer("passkeys/calls", { x: passkey.x, y: passkey.y, calls, signature });
  }

  const { to, data } = callAsOwner({ ...batch, owner: session.owner });
  const afterBlock = await client.getBlockNumber();
  const hash = await (
    await ownerOf(wallet, session)
  ).sendTransaction({ to, data, chain: client.chain });
  return { to, data, hash, afterBlock, value: 0n, from: session.owner, isSeen: false };
}
