import type { Page } from "@playwright/test";
import { erc721Abi } from "viem";

import { ETH } from "@/lib/chain/call";
import { createPool, getCreatedPoolAddress, fundPool } from "@/lib/staking";

export const HOUR = 3_600n;
export const DAY = 86_400n;

/** A pool that pays ETH, made and funded through the chain. */
export async function openPool(chain, owner, { funds, ...terms }) {
  const factory = chain.contracts.StakingPoolFactory;
  const { logs } = await chain.send(
    owner,
    createPool({ address: factory, rewardCurrency: ETH, ...terms }),
  );
  const address = getCreatedPoolAddress(factory, { logs });
  await chain.send(owner, fundPool({ address, currency: ETH, amount: funds }));
  return address;
}

export const countOwned = (chain, address, { address: owner }) =>
  chain.client.readContract({ address, abi: erc721Abi, functionName: "balanceOf", args: [owner] });

/** The time of the latest block, which holds the write that has just finished. */
export const lastWriteTime = async (chain) => (await chain.client.getBlock()).timestamp;

/** A moment as the tests' browser shows it. Browsers differ in the space before AM and PM. */
export function shownTime(seconds: bigint) {
  const style = { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" } as const;
  const text = new Date(Number(seconds) * 1000).toLocaleString("en-US", style);
  return new RegExp(text.replace(/\s/g, "\\s"));
}

export const locate = (page: Page) => ({
  button: (name: string) => page.getByRole("button", { name, exact: true }),
  field: (label: string) => page.getByLabel(label, { exact: true }),
  card: (name: string) => page.getByRole("region", { name, exact: true }),
  tab: (name: string) => page.getByRole("tab", { name }),
});
