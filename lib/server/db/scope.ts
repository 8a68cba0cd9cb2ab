import { and, eq, type Column, type SQL } from "drizzle-orm";
import type { Address, PublicClient } from "viem";

/** The access that rows belong to. */
export interface Scope {
  deployment: string;
  accessId: bigint;
}

/** Names a registry on one chain. A restarted local chain has the same id, but a new first block. */
export async function identifyDeployment(
  client: PublicClient,
  { chainId, contracts }: { chainId: number; contracts: { AccessRegistry: Address } },
): Promise<string> {
  const { hash } = await client.getBlock({ blockNumber: 0n });
  return `${chainId}:${contracts.AccessRegistry}:${hash}`.toLowerCase();
}

export function inScope(table: Record<keyof Scope, Column>, scope: Scope): SQL | undefined {
  return and(eq(table.deployment, scope.deployment), eq(table.accessId, scope.accessId));
}

export function toSeconds(date: Date): number {
  return Math.floor(date.getTime() / 1_000);
}
