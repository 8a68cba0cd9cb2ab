// ENS names, which live on Ethereum whatever chain the app is on.
import {
  ccipRequest,
  ContractFunctionRevertedError,
  createPublicClient,
  getAddress,
  type Address,
  type PublicClient,
} from "viem";
import { mainnet } from "viem/chains";
import { getEnsAddress, getEnsName, normalize, toCoinType } from "viem/ens";

import { isContractWallet } from "@/lib/chain/address";
import { causesOf } from "@/lib/chain/rpcFailure";
import { retryingHttp } from "@/lib/chain/transport";

interface Ens {
  rpcUrl: string;
  /** The app's. */
  chainId: number;
}

const clients = new Map<string, PublicClient>();

/** ENS Labs' batch gateway (ENSIP-21). It asks a name's own gateways, and what it answers is proved. */
const BATCH_GATEWAY = "https://ccip-v3.ens.xyz";

const askBatchGateway: typeof ccipRequest = (request) =>
  ccipRequest({ ...request, urls: request.urls.filter((url) => url === BATCH_GATEWAY) });

/** A resolver can send the browser to any server. It may for a name that was typed, and not for one that is only shown. */
function connect({ rpcUrl }: Ens, followsLinks: boolean): PublicClient {
  const key = `${followsLinks} ${rpcUrl}`;
  const transport = retryingHttp(rpcUrl, { timeout: 10_000, retryCount: 2, batchSize: 10 });
  const ccipRead = followsLinks ? undefined : { request: askBatchGateway };
  const client = clients.get(key) ?? createPublicClient({ chain: mainnet, transport, ccipRead });
  clients.set(key, client);
  return client;
}

/** The records of the app's chain (ENSIP-11), unless those are Ethereum's own. */
function coinTypeOf({ chainId }: Ens): bigint | undefined {
  return chainId !== mainnet.id && chainId < 2 ** 31 ? toCoinType(chainId) : undefined;
}

/** How the universal resolver says that there is no such record. */
const NO_RECORD =
  /^(ResolverNotFound|ResolverNotContract|ResolverError|UnsupportedResolverProfile|ReverseAddressMismatch)$/;

/** viem takes a gateway that is down for a name with no record, unless a lookup is `strict`. */
async function unlessUnset<T>(strictLookup: Promise<T | null>): Promise<T | undefined> {
  try {
    return (await strictLookup) ?? undefined;
  } catch (error) {
    const revert = causesOf(error).find((cause) => cause instanceof ContractFunctionRevertedError);
    const { errorName = "", args = [] } = revert?.data ?? {};
    if (NO_RECORD.test(errorName) || (errorName === "HttpError" && args[0] === 404))
      return undefined;
    throw error;
  }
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
  const lookup = { address, gatewayUrls: [BATCH_GATEWAY], strict: true };
  const coinTypes = new Set([coinTypeOf(ens), undefined]);
  const answers = await Promise.allSettled(
    [...coinTypes].map((coinType) =>
      unlessUnset(getEnsName(connect(ens, false), { ...lookup, coinType })),
    ),
  );
  // The name on the app's chain comes first (ENSIP-19), and Ethereum's serves while that can't be read.
  const names = answers.map((answer) => answer.status === "fulfilled" && answer.value);
  const name = names.find((one) => one && one === normalized(one));
  if (name) return name;
  const failure = answers.find((answer) => answer.status === "rejected");
  if (failure) throw failure.reason;
  return undefined;
}

/** Where a name leads on the app's chain. An outage throws. */
export async function resolveEnsName(ens: Ens, text: string): Promise<Address | undefined> {
  const [client, name] = [connect(ens, true), normalized(text)];
  if (!name) return undefined;
  const isEthereum = ens.chainId === mainnet.id;
  const find = (coinType?: bigint): Promise<Address | undefined> =>
    unlessUnset(getEnsAddress(client, { name, coinType, strict: true }));
  const coinType = coinTypeOf(ens);
  const own = coinType !== undefined && (await find(coinType));
  const address = own || (await find());
  if (!address) return undefined;
  // A key is the same account on every chain. A contract's address may be nobody's on another.
  return own || isEthereum || !(await isContractWallet({ client, account: address }))
    ? getAddress(address)
    : undefined;
}
