import { decodeErrorResult, isHex, type Abi, type Hex } from "viem";

import { causesOf } from "@/lib/chain/rpcFailure";

/** The data that a call reverted with. Nodes and wallets each nest it in their own way. */
export function getRevertData(error: unknown): Hex | undefined {
  for (const cause of causesOf(error)) {
    const data = findData(cause.raw, 0) ?? findData(cause.data, 0);
    if (data) return data;
  }
  return undefined;
}

/** The name of the custom error that a call reverted with, if the ABI has it. */
export function getRevertName(error: unknown, abi: Abi): string | undefined {
  const data = getRevertData(error);
  try {
    return data && decodeErrorResult({ abi, data }).errorName;
  } catch {
    return undefined;
  }
}

function findData(value: unknown, depth: number): Hex | undefined {
  if (isHex(value)) return value.length >= 10 ? value : undefined;
  if (!value || typeof value !== "object" || depth > 3) return undefined;
  const { data, originalError } = value as Record<string, unknown>;
  return findData(data, depth + 1) ?? findData(originalError, depth + 1);
}
