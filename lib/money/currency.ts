import {
  decodeAbiParameters,
  encodeFunctionData,
  erc20Abi,
  hexToBigInt,
  hexToString,
  size,
  slice,
  toHex,
  type Address,
  type Hex,
} from "viem";

import { sameAddress } from "@/lib/chain/address";
import { ETH } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { cleanText } from "@/lib/text/userText";

export interface CurrencyInfo {
  address: Address;
  symbol: string;
  name: string;
  /** 0 for a token that doesn't say, whose amounts are then in its smallest unit. */
  decimals: number;
  /** The chain's coin, or a token that this deployment names. Others are shown with their address. */
  isKnown: boolean;
  /** It declares ERC-721, whose `transferFrom` takes an id for the amount. Nothing may be paid in it. */
  isNft?: true;
}

/** The address holds no contract that answers like an ERC-20. */
export class NotATokenError extends Error {
  override name = "NotATokenError";

  constructor(readonly address: Address) {
    super(`There is no ERC-20 token at ${address} on this network.`);
  }
}

const ETHER = { name: "Ether", symbol: "ETH", decimals: 18 };
/** 10^78 is more than any amount can be. */
const MAX_DECIMALS = 77n;
const ERC721_ID = "0x80ac58cd";
export const ERC165_ABI = [
  {
    type: "function",
    name: "supportsInterface",
    stateMutability: "view",
    inputs: [{ name: "id", type: "bytes4" }],
    outputs: [{ type: "bool" }],
  },
] as const;

function getNativeCurrency(client: ChainReader): CurrencyInfo {
  const { name, symbol, decimals } = client.chain?.nativeCurrency ?? ETHER;
  return { address: ETH, name, symbol, decimals, isKnown: true };
}

/** A currency's symbol and decimals. Metadata is optional in ERC-20, and some is not a string. */
export async function getCurrency(
  client: ChainReader,
  { address, known = [] }: { address: Address; known?: readonly Address[] },
): Promise<CurrencyInfo> {
  if (address === ETH) return getNativeCurrency(client);

  const isKnown = known.some((token) => sameAddress(token, address));
  const [first, isNft] = await Promise.all([
    askToken(client, address),
    !isKnown && declaresErc721(client, address),
  ]);
  let answers = first;
  // Each question may reach another node, and one that is behind says nothing of a new token.
  if (answers.includes(undefined) && answers.some(Boolean)) {
    answers = await askToken(client, address, await client.getBlockNumber({ cacheTime: 0 }));
  }
  const [symbol, name, decimals, balance] = answers;
  if (!balance || size(balance) < 32) throw new NotATokenError(address);

  const places = decimals && size(decimals) >= 32 ? hexToBigInt(slice(decimals, 0, 32)) : 0n;
  return {
    address,
    symbol: cleanText(decodeText(symbol), 12) ?? "units",
    name: cleanText(decodeText(name), 48) ?? "Unnamed token",
    decimals: places > MAX_DECIMALS ? 0 : Number(places),
    isKnown,
    ...(isNft && { isNft }),
  };
}

/** `getCurrency`, but undefined where there is no token. */
export function findCurrency(
  client: ChainReader,
  token: Parameters<typeof getCurrency>[1],
): Promise<CurrencyInfo | undefined> {
  return getCurrency(client, token).catch((error: unknown) => {
    if (error instanceof NotATokenError) return undefined;
    throw error;
  });
}

export function getCurrencyBalance(
  client: ChainReader,
  { currency, account }: { currency: Address; account: Address },
): Promise<bigint> {
  if (currency === ETH) return client.getBalance({ address: account });
  return client.readContract({
    address: currency,
    abi: erc20Abi,
    functionName: "balanceOf",
    args: [account],
  });
}

/** A token's symbol, name, decimals and own balance, undecoded. Undefined where it has none. */
function askToken(
  client: ChainReader,
  to: Address,
  blockNumber?: bigint,
): Promise<(Hex | undefined)[]> {
  const abi = erc20Abi;
  const questions = [
    encodeFunctionData({ abi, functionName: "symbol" }),
    encodeFunctionData({ abi, functionName: "name" }),
    encodeFunctionData({ abi, functionName: "decimals" }),
    encodeFunctionData({ abi, functionName: "balanceOf", args: [to] }),
  ];
  return Promise.all(
    questions.map(
      async (data) => (await unlessReverted(client.call({ to, data, blockNumber })))?.data,
    ),
  );
}

async function declaresErc721(client: ChainReader, to: Address): Promise<boolean> {
  const data = encodeFunctionData({ abi: ERC165_ABI, args: [ERC721_ID] });
  return (await unlessReverted(client.call({ to, data })))?.data === toHex(true, { size: 32 });
}

/** A string, or the bytes32 that early tokens return instead. */
function decodeText(data: Hex | undefined): string | undefined {
  if (!data) return undefined;
  try {
    return size(data) === 32
      ? hexToString(data)
      : decodeAbiParameters([{ type: "string" }], data)[0];
  } catch {
    return undefined;
  }
}
