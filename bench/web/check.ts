import assert from "node:assert/strict";

import { createPublicClient, http } from "viem";

import { median, round } from "@/bench/support/median";
import { printTable } from "@/bench/support/table";
import { registryOf } from "@/lib/access/codec";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import type { RemoteStack } from "@/scripts/stack/remote";

const WARM_UP = 200;
const SAMPLES = 200;

async function timed(
  ask: () => Promise<boolean>,
): Promise<[milliseconds: number, answer: boolean]> {
  const began = performance.now();
  const answer = await ask();
  return [performance.now() - began, answer];
}

/** The check route against `isConnected` through viem, asked in turns about a demo member. */
export async function measureCheck(stack: RemoteStack): Promise<void> {
  const client = createPublicClient({ transport: http(stack.rpcUrl) });
  const registry = registryOf(stack.readDeployment().contracts);
  const account = DEMO_ACCOUNTS[2]!.address;

  const askChain = (): Promise<boolean> =>
    client.readContract({ ...registry, functionName: "isConnected", args: [2n, account] });
  async function askRoute(): Promise<boolean> {
    const response = await fetch(`${stack.url}/api/access/2/check?account=${account}`);
    if (!response.ok) throw new Error(`The check route answered ${response.status}.`);
    return ((await response.json()) as { connected: boolean }).connected;
  }

  const [bare, routed]: [number[], number[]] = [[], []];
  while (bare.length < WARM_UP + SAMPLES) {
    const [[chainMs, truth], [routeMs, answer]] = [await timed(askChain), await timed(askRoute)];
    assert.equal(answer, truth);
    bare.push(chainMs);
    routed.push(routeMs);
  }

  const [call, route] = [median(bare.slice(WARM_UP)), median(routed.slice(WARM_UP))];
  printTable(
    ["eth_call, ms", "Check route, ms", "Ratio"],
    [[round(call, 2), round(route, 2), round(route / call, 2)]],
  );
}
