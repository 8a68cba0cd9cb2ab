// ENS names, which live on Ethereum whatever chain the app is on.
import { createPublicClient, getAddress, type Address, type PublicClient } from "viem";
import { mainnet } from "viem/chains";
import { getEnsAddress, getEnsName, normalize, toCoinType } from "viem/ens";

import { unlessReverted } from "@/lib/chain/rpcFailure";
import { retryingHttp } from "@/lib/chain/transport";
import { isContractWallet } from "@/lib/tx/submit";

interface Ens {
  rpcUrl: string;
  /** The app's. */
  chainId: number;
}

const clients = new Map<string, PublicClient>();

/** A resolver can send the browser to any server. It may for a name that was typed, and not for one that is only shown. */
function connect({ rpcUrl }: Ens, followsLinks: boolean): PublicClient {
  const key = `${followsLinks} ${rpcUrl}`;
  const transport = retryingHttp(rpcUrl, { timeout: 10_000, retryCount: 2, batchSize: 10 });
  const client =
    clients.get(key) ??
    createPublicClient({ chain: mainnet, transport, ...(!followsLinks && { ccipRead: false }) });
  clients.set(key, client);
  return client;
}

function normalized(name: string): string | undefined {
  try {
    return normalize(name);
  } catch {
    return undefined;
  }
}

/** The name that an account has chosen, and that points back to it. One that is not in its normal form could pass for another. */
export async function findEnsName(ens: Ens, address: Address): Promise<string | undefined> {
  const name = await unlessReverted(getEnsName(connect(ens, false), { address }));
  return name && name === normalized(name) ? name : undefined;
}

/** Where a name leads on the app's chain. An outage throws. */
export async function resolveEnsName(ens: Ens, text: string): Promise<Address | undefined> {
  const [client, name] = [connect(ens, true), normalized(text)];
  if (!name) return undefined;
  const isEthereum = ens.chainId === mainnet.id;
  const own =
    !isEthereum &&
    ens.chainId < 2 ** 31 &&
    (await getEnsAddress(client, { name, coinType: toCoinType(ens.chainId) }));
  const address = own || (await getEnsAddress(client, { name }));
  if (!address) return undefined;
  // A key is the same account on every chain. A contract's address may be nobody's on another.
  return own || isEthereum || !(await isContractWallet({ client, account: address }))
    ? getAddress(address)
    : undefined;
}
