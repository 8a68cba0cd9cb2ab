import { expect, test } from "@/e2e/support/fixtures";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { demoSettings } from "@/scripts/stack/demo";
import { hasCaughtUp, indexerService } from "@/scripts/stack/indexer";
import { findFreePorts, localUrl, readPorts } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";

const databaseUrl = process.env.TEST_DATABASE_URL;
const [, holder, member, , operator, , staker] = DEMO_ACCOUNTS.map(({ address }) => address);

/** Lists that the demo's seed fills, from every subject. */
async function seededLists(chain) {
  const { DemoPool } = chain.contracts;
  const lists = [
    ...["accesses", "accesses?search=DESK", "accesses?model=stream&sort=newest"],
    ...[1, 2, 3, 4, 5].flatMap((id) => [`accesses/${id}/connections`, `accesses/${id}/activity`]),
    ...["accesses/4/invitations", "accesses/2/earnings"],
    ...[
      `accounts/${member}/connections`,
      `accounts/${holder}/tasks`,
      `accounts/${holder}/balances`,
    ],
    `accounts/${operator}/cases`,
    ...["pools", `pools/${DemoPool}/events`, `pools/stakes?account=${staker}`],
    ...["modules", "backed/1/history"],
  ];
  const query = `pageSize=200&now=${await chain.now()}`;
  return lists.map((list) => `${list}${list.includes("?") ? "&" : "?"}${query}`);
}

const read = async (url: string) => (await fetch(url)).json();

const supervisor = new Supervisor({});
test.afterAll(() => supervisor.close());

test("the embedded indexer has the demo's data in every list", async ({ chain }) => {
  expect(await read(`${chain.stack.url}/api/health`)).toMatchObject({ ready: true });
  for (const list of await seededLists(chain)) {
    const answer = await read(`${chain.stack.url}/api/index/${list}`);
    expect(answer.error, list).toBeUndefined();
    expect(Object.keys(answer.items ?? answer), list).not.toEqual([]);
  }
});

// The chain holds all that earlier tests did, odd text included. One indexer followed it live, and
// this one reads it as history.
test("an indexer on PostgreSQL gives the same answers", async ({ chain }) => {
  test.skip(!databaseUrl, "TEST_DATABASE_URL is not set");
  test.slow();
  const { indexerUrl, rpcUrl } = chain.stack;
  const { indexer: port } = await findFreePorts();
  await supervisor.start(
    indexerService({ port, settings: demoSettings({ ports: readPorts(), databaseUrl }) }),
  );
  await expect.poll(() => hasCaughtUp(indexerUrl, rpcUrl)).toBe(true);

  for (const list of await seededLists(chain)) {
    expect(await read(`${localUrl(port)}/${list}`), list).toEqual(
      await read(`${indexerUrl}/${list}`),
    );
  }
});
