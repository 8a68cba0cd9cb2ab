import { setTimeout as pause } from "node:timers/promises";

import type { Browser } from "@playwright/test";
import { eq, lte } from "drizzle-orm";

import { measurePost, type Scene } from "@/bench/people/post";
import { median } from "@/bench/support/median";
import { printRatios } from "@/bench/support/table";
import { connectToNode, HOLDER, openCrowdedAccess } from "@/bench/web/crowd";
import { openSession } from "@/bench/web/session";
import { actAs, visit } from "@/bench/web/visit";
import { getRoster } from "@/lib/access/roster";
import { getChainHead } from "@/lib/chain/time";
import { listeners, watches } from "@/server/notices/tables";
import { savePerson } from "@/server/people/people";

const FAMILY_NAMES = ["Heron", "Wren", "Plover", "Finch", "Tern"];
const [LOADS, SEARCHES, PAGE] = [7, 51, 500];

/** A search, the list's page and a post, at an access with few named members and then with many. */
export async function measureCrowd(
  scene: Scene,
  browser: Browser,
  small: number,
  large: number,
): Promise<void> {
  const { stack, db, deployment } = scene;
  const { node, client } = connectToNode(stack);
  const { accessId, growTo } = await openCrowdedAccess(stack);
  const holder = await openSession(stack, HOLDER.address, (message) =>
    node.signMessage({ account: HOLDER.address, message }),
  );

  const [page, list] = [
    await browser.newPage(),
    `${stack.url}/access/${accessId}/manage?tab=members`,
  ];
  await actAs(page, stack.url, HOLDER.name);
  await page.goto(list);
  await Promise.all([
    page.waitForResponse(
      (response) =>
        response.url().endsWith("/api/session") && response.request().method() === "POST",
    ),
    page.getByRole("button", { name: "Sign in" }).first().click(),
  ]);

  let named = 0;
  async function nameAll(size: number): Promise<void> {
    while (named < size) {
      const rows = await getRoster(client, {
        ...stack.readDeployment(),
        accessId,
        offset: named,
        limit: PAGE,
      });
      const people = rows.map(({ account }, at) => ({
        account,
        name: `Reader${named + at}a ${FAMILY_NAMES[at % FAMILY_NAMES.length]}`,
        email: `reader${named + at}@example.org`,
      }));
      await Promise.all(people.map((person) => savePerson(db, { deployment, accessId }, person)));
      await db.insert(listeners).values(people.map(({ account, email }) => ({ account, email })));
      named += rows.length;
    }
  }

  async function search(at: number): Promise<number> {
    const began = performance.now();
    const { items } = await holder<{ items: unknown[] }>(`access/${accessId}/search`, "POST", {
      search: `Reader${at}a ${FAMILY_NAMES[at % FAMILY_NAMES.length]}`,
    });
    if (items.length !== 1) throw new Error(`A search found ${items.length} people, not one.`);
    return performance.now() - began;
  }

  async function measureAt(size: number): Promise<number[]> {
    console.log(`… Growing an access to ${size} members`);
    await page.goto("about:blank");
    await growTo(size);
    // The worker looks at each new member once. That would be measured with the rest.
    while ((await db.$count(watches, eq(watches.within, `${accessId}`))) < size) await pause(500);
    const { now } = await getChainHead(client);
    while ((await db.$count(watches, lte(watches.checkAt, now))) > 0) await pause(500);
    await nameAll(size);

    const [lists, searches]: [number[], number[]] = [[], []];
    while (lists.length <= LOADS) lists.push((await visit(page, list)).milliseconds);
    await page
      .getByText(/^Reader\d+a /)
      .filter({ visible: true })
      .first()
      .waitFor();
    await page.goto("about:blank");
    while (searches.length < SEARCHES)
      searches.push(await search(Math.floor((searches.length * size) / SEARCHES)));
    return [
      median(searches),
      median(lists.slice(1)),
      ...(await measurePost(scene, holder, accessId, size)),
    ];
  }

  const [few, many] = [await measureAt(small), await measureAt(large)];

  const limits = {
    "A search by name, ms": 1.5,
    "The list's page, ms": 1.5,
    "A post, s": 12,
    "The server's memory meanwhile, MB": 12,
  };
  printRatios(
    small,
    large,
    Object.entries(limits).map(([name, most], at) => [name, few[at]!, many[at]!, most]),
  );
}
