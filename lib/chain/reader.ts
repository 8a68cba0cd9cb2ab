import type { Chain, PublicClient } from "viem";

/**
 * What reads need of a viem public client. The type `PublicClient` would turn away a client for
 * Base or any other chain whose blocks have a shape of their own.
 */
export interface ChainReader {
  chain?: Pick<Chain, "id" | "nativeCurrency"> | undefined;
  call: PublicClient["call"];
  getBalance: PublicClient["getBalance"];
  getBlock: () => Promise<{ number: bigint; timestamp: bigint }>;
  getBlockNumber: PublicClient["getBlockNumber"];
  getCode: PublicClient["getCode"];
  multicall: PublicClient["multicall"];
  readContract: PublicClient["readContract"];
  simulateContract: PublicClient["simulateContract"];
}
