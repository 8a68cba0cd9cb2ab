import type { PublicClient } from "viem";

import type { Deployment } from "@/lib/config/deployment";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import type { Health } from "@/lib/health/schemas";
import type { Lead } from "@/server/health/leads";
import { describeProblem } from "@/server/health/problems";

/** Told why a part is not reachable. The error may hold the RPC's key, so it is not for callers. */
type OnError = (error: unknown) => void;

interface Parts {
  client: PublicClient;
  deployment: Deployment;
  indexerUrl: string;
  /** Throws unless content, staff and check-ins can be found. */
  findRows: () => Promise<unknown>;
  findLead: () => Promise<Lead | undefined>;
}

/** An indexer is behind once it trails by both. Either alone is usual, on a fast or an idle chain. */
const MAX_LAG = { blocks: 20, seconds: 300 };

export async function checkHealth(parts: Parts, onError: OnError): Promise<Health> {
  const { client, deployment, indexerUrl, findRows, findLead } = parts;
  const [web, chain, indexer, work] = await Promise.all([
    orElse("can't read its database", onError, () => findRows().then(() => "ok")),
    checkChain(client, deployment, onError),
    orElse("is not reachable", onError, () => checkIndexer(indexerUrl, client)),
    findLead().then(checkWork, () => ({ worker: "is not known" })),
  ]);
  return {
    ready: [web, chain, indexer].every((part) => part === "ok"),
    web,
    chain,
    indexer,
    ...work,
  };
}

function checkWork(lead: Lead | undefined): Pick<Health, "worker" | "relayer" | "mail"> {
  if (!lead?.worker) return { worker: "is not running" };
  return {
    worker: lead.problem ?? "ok",
    ...(lead.relayer && { relayer: describeProblem(lead.problems, "relayer") ?? "ok" }),
    ...(lead.sendsMail && { mail: describeProblem(lead.problems, "mail") ?? "ok" }),
  };
}

/** "ok" if the client reaches the chain that holds this deployment. It never shows the RPC's URL. */
export function checkChain(
  client: PublicClient,
  { chainId, contracts }: Deployment,
  onError: OnError,
): Promise<string> {
  return orElse("is not reachable", onError, async () => {
    const found = await client.getChainId();
    if (found !== chainId) return `is chain ${found}, not ${chainId}`;
    const address = contracts.AccessRegistry;
    const code = await client.getCode({ address });
    if (!code) return "does not hold the contracts";
    // A provider may give all of the above from a cache, and still fail the call that a door needs.
    await client.readContract({ address, abi: accessRegistryAbi, functionName: "accessCount" });
    return "ok";
  });
}

async function checkIndexer(indexerUrl: string, client: PublicClient): Promise<string> {
  const options = { signal: AbortSignal.timeout(5_000), cache: "no-store" } as const;
  const ready = await fetch(`${indexerUrl}/ready`, options);
  await ready.body?.cancel();
  if (!ready.ok) return "is catching up";

  // It says "ready" before it has the latest blocks, and goes on saying so when its own RPC fails.
  const read = async <T>(route: string): Promise<T> => {
    const response = await fetch(`${indexerUrl}/${route}`, options);
    if (!response.ok) throw new Error(`The indexer's /${route} gave HTTP ${response.status}.`);
    return response.json();
  };
  const [{ chain }, start] = await Promise.all([
    read<{ chain: { block: Record<string, number> } }>("status"),
    read<{ block: number }>("start"),
  ]);
  const { number = 0, timestamp = 0 } = chain.block;
  if (number < start.block) return "is catching up";
  // If this fails, `checkChain` says so.
  const head = await client.getBlock().catch(() => undefined);
  const isBehind =
    head && head.number > number + MAX_LAG.blocks && head.timestamp > timestamp + MAX_LAG.seconds;
  return isBehind ? "is behind the chain" : "ok";
}

function orElse(problem: string, onError: OnError, check: () => Promise<string>): Promise<string> {
  return check().catch((error: unknown) => {
    onError(error);
    return problem;
  });
}
