import {
  decodeAbiParameters,
  encodeFunctionData,
  erc20Abi,
  hexToBigInt,
  hexToString,
  size,
  slice,
  type Address,
  type Hex,
} from "viem";

import { sameAddress } from "@/lib/addresses/address";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { cleanText } from "@/lib/text/userText";
import { ETH } from "@/lib/tx/call";

export interface CurrencyInfo {
  address: Address;
  symbol: string;
  name: string;
  /** 0 for a token that doesn't say, whose amounts are then in its smallest unit. */
  decimals: number;
  /** The chain's coin, or a token that this deployment names. Others are shown with their address. */
  isKnown: boolean;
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

export function getNativeCurrency(client: ChainReader): CurrencyInfo {
  const { name, symbol, decimals } = client.chain?.nativeCurrency ?? ETHER;
  return { address: ETH, name, symbol, decimals, isKnown: true };
}

/** A currency's symbol and decimals. Metadata is optional in ERC-20, and some is not a string. */
export async function getCurrency(
  client: ChainReader,
  { address, known = [] }: { address: Address; known?: readonly Address[] },
): Promise<CurrencyInfo> {
  if (address === ETH) return getNativeCurrency(client);

  const ask = async (functionName: "symbol" | "name" | "decimals"): Promise<Hex | undefined> => {
    const data = encodeFunctionData({ abi: erc20Abi, functionName });
    return (await unlessReverted(client.call({ to: address, data })))?.data;
  };
  const [symbol, name, decimals, balance] = await Promise.all([
    ask("symbol"),
    ask("name"),
    ask("decimals"),
    unlessReverted(getCurrencyBalance(client, { currency: address, account: address })),
  ]);
  if (balance === undefined) throw new NotATokenError(address);

  const places = decimals && size(decimals) >= 32 ? hexToBigInt(slice(decimals, 0, 32)) : 0n;
  return {
    address,
    symbol: cleanText(decodeText(symbol), 12) ?? "units",
    name: cleanText(decodeText(name), 48) ?? "Unnamed token",
    decimals: places > MAX_DECIMALS ? 0 : Number(places),
    isKnown: known.some((token) => sameAddress(token, address)),
  };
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
