import type { Chain } from "@/e2e/support/chain";
import { expect } from "@/e2e/support/fixtures";
import { ACCESSES } from "@/test/release/sales";
import { PEOPLE } from "@/test/release/stage";

const { holder, member, guest, agent } = PEOPLE;

/** What the indexer says as of the chain's latest block, by route. */
export async function readLists(url: string, { client, contracts }: Chain) {
  const { number, timestamp } = await client.getBlock();
  const read = async (route: string) => (await fetch(`${url}/api/index/${route}`)).json();
  await expect.poll(async () => (await read("status")).chain.block.number).toBe(Number(number));

  const [{ address: module }] = (await read("modules")).items;
  const [{ address: pool }] = (await read("pools")).items;
  const routes = [
    ...["accesses", "accesses?search=cinema", "accesses/3/invitations"],
    ...[3n, 4n, ...Object.values(ACCESSES)].flatMap((id) =>
      ["activity", "connections", "earnings"].map((list) => `accesses/${id}/${list}`),
    ),
    ...[`accounts/${member}/connections`, `accounts/${guest}/tasks`, `accounts/${holder}/balances`],
    ...["cases", "roles", "invitations", "balances"].map((list) => `accounts/${agent}/${list}`),
    ...["backed/1/history", `backed/drawable?account=${member}`, `hex/ended?account=${member}`],
    ...["modules", `modules/${module}/hosts`, "pools", `pools/${pool}/events`],
    `pools/stakes?account=${member}`,
    `pools/${pool}/received?account=${member}&collection=${contracts.DemoNFT}`,
  ];
  const lists = {};
  for (const route of routes) {
    const asOfThen = `${route}${route.includes("?") ? "&" : "?"}now=${timestamp}`;
    lists[asOfThen] = await read(asOfThen);
  }
  return lists;
}
