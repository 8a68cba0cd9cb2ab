import { readFileSync } from "node:fs";

import { parseEther, toHex, zeroAddress } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf } from "@/e2e/access/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { expectLists, expectWhole, RELEASED_SITE, unpackEmbedded } from "@/e2e/release/databases";
import { startReleasedChain } from "@/e2e/release/network";
import { serveRelease } from "@/e2e/release/server";
import type { Chain } from "@/e2e/support/chain";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { TestWallet } from "@/e2e/support/wallet";
import { getAccess, getInvitations } from "@/lib/access";
import { Supervisor } from "@/scripts/stack/supervisor";
import { readReleaseJson, releaseFile } from "@/test/release/release";
import { PEOPLE } from "@/test/release/stage";
import * as postgres from "@/test/support/postgres";

const network = new Supervisor({});
let chain: Chain;
test.beforeAll(async () => (chain = await startReleasedChain(network)));
test.afterAll(() => network.close());

const servers: Supervisor[] = [];
test.afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

function serve(settings, options?) {
  servers.push(new Supervisor({ logFolder: test.info().outputPath(`server-${servers.length}`) }));
  return serveRelease(servers.at(-1), { RPC_URL: chain.stack.rpcUrl, ...settings }, options);
}

test("the release's embedded database opens whole", async ({}, { outputDir }) => {
  const url = await serve({ ...RELEASED_SITE, DATA_DIR: unpackEmbedded(outputDir) });
  await expectWhole("embedded", chain, [url]);
});

test("its PostgreSQL opens whole, for two servers behind PgBouncer and an indexer", async () => {
  test.skip(Boolean(postgres.lacksPgBouncer), `${postgres.lacksPgBouncer}`);
  const { directUrl, pooledUrl, close } = await postgres.startPooledDatabase();
  try {
    await postgres.query(directUrl, readFileSync(releaseFile("postgres.sql"), "utf8"));
    const settings = { ...RELEASED_SITE, DATABASE_URL: pooledUrl, INDEXER_DATABASE_URL: directUrl };
    const urls = [await serve(settings)];
    urls.push(await serve(settings, { withIndexer: true }));
    await expectWhole("postgres", chain, urls);
    await expectLists(urls[1]);
    // The worker has read the release's events, and knows whose deadlines to watch.
    const watched = async () =>
      (await postgres.query(directUrl, "select parties from gate.watches")).flatMap(
        ({ parties }) => parties,
      );
    await expect.poll(watched).toContain(PEOPLE.holder);
    expect(await (await fetch(`${urls[1]}/api/health`)).json()).toMatchObject({ worker: "ok" });
    expect(await postgres.countAdvisoryLocks(directUrl)).toBe(0);
  } finally {
    await close();
  }
});

test("a browser goes on where it left the release, on its contracts", async ({ page, context }) => {
  test.slow();
  const DATA_DIR = unpackEmbedded(test.info().outputDir);
  const url = await serve({ DATA_DIR }, { withIndexer: true });
  await expectLists(url);

  const { localStorage: stored, pendingTransaction } = readReleaseJson("browser.json");
  const wallet = new TestWallet(context, chain);
  await wallet.install();
  await page.goto(`${url}/hex`);
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, stored);
  const [view, form] = [new AccessPage(page), new CreatePage(page)];
  const expectFields = async (values, scope?) => {
    for (const [label, value] of Object.entries(values)) {
      await expect(form.field(label, scope)).toHaveValue(value);
    }
  };

  await test.step("a payment that was pending goes through, and opens the content", async () => {
    await chain.node.setAutomine(false);
    await chain.client.sendRawTransaction({ serializedTransaction: pendingTransaction });
    await wallet.use(PEOPLE.newcomer);
    await page.goto(`${url}/access/1`);
    await expect(page.getByText("Waiting for the network")).toBeVisible();
    await wallet.release();
    await expect(view.connection).toContainText("Patron");
    await signIn(page);
    await expect(page.getByText("Row C is kept for patrons.")).toBeVisible();
    await snapshot(page, "release-member");
    await expect(button(page, "Change role")).toBeVisible();
    await expect(button(page, "Add a connection")).toHaveCount(0);
  });

  await test.step("the holder's drafts are there, and the import resumes", async () => {
    await wallet.use(PEOPLE.holder);
    await page.goto(`${url}/pools`);
    await button(page, "New pool").click();
    await expectFields({ Name: "Key club", "Reward for each NFT": "86.4" });
    await page.goto(`${url}/modules`);
    await button(page, "New rates").click();
    await expectFields({ Name: "Gallery fees", "What it is for": "Sales tax" }, view.dialog);

    await page.goto(`${url}/access/1/manage?tab=content`);
    await signIn(page);
    await expectFields({ Text: "The code changes to 7311 on Friday." });
    await page.goto(`${url}/access/1/manage?tab=invitations`);
    await expect(page.getByText("0 of 401 addresses are done.")).toBeVisible();
    await write(button(page, "Resume"));
    const accounts = [0x10000, 0x10000 + 400].map((number) => toHex(number, { size: 20 }));
    const club = { contracts: chain.contracts, accessId: 1n };
    expect(await getInvitations(chain.client, { ...club, accounts })).toEqual([[2], [2]]);
  });

  await test.step("the drafted access is finished, and minted as it was typed", async () => {
    await page.goto(`${url}/access/new`);
    await expectFields({ Name: "The boathouse", Description: "A room over the water." });
    await snapshot(page, "release-draft");
    await form.roles.getByRole("button", { name: /^Desk/ }).click();
    await form.fill({ Price: "10" });
    const accessId = await form.create();
    expect(await getAccess(chain.client, { contracts: chain.contracts, accessId })).toMatchObject({
      settings: { accessibility: "protected" },
      roles: [
        {
          terms: { startAmount: 5_250_000n, deposit: 50_000_000n, duration: 2n * 86_400n },
          proofs: { list: [{ kind: "erc20Balance", minimum: 100_000_000n }] },
        },
        { name: "Desk" },
      ],
    });
  });

  await test.step("a new member pays, and the holder withdraws", async () => {
    const held = () => chain.balance(zeroAddress, chain.contracts.AccessRegistry);
    const before = await held();
    await wallet.use(await chain.newAccount());
    await page.goto(url);
    await page.getByRole("link", { name: /Night Owls Club/ }).click();
    await view.chooseRole("Regular");
    await view.join();
    expect((await held()) - before).toBe(parseEther("0.01"));

    await wallet.use(PEOPLE.holder);
    await page.goto(`${url}/access/1/manage`);
    await snapshot(page, "release-earnings");
    await new ManagePage(page).withdraw("ETH");
    // The month's first member paid 0.01 and the newcomer 0.02, before this step began.
    expect(before - (await held())).toBe(parseEther("0.03"));
  });

  await test.step("a removal promises no limit, and a pool offers no new list", async () => {
    const manage = new ManagePage(page);
    await manage.openMember(PEOPLE.newcomer);
    await button(page, "Remove member").click();
    await expect(manage.dialog).toContainText(/From your wallet0.02 ETH/);
    await expect(manage.dialog).not.toContainText("If it would cost you more");
    await write(button(page, "Remove and refund"));
    expect((await connectionOf(chain, 1n, PEOPLE.newcomer)).status).toBe("removed");

    await page.goto(`${url}/pools`);
    await page.getByRole("link", { name: /Key club/ }).click();
    await page.getByRole("tab", { name: "Manage" }).click();
    await expect(button(page, "Save unbonding")).toBeVisible();
    await snapshot(page, "release-pool");
    await expect(page.getByText("Replace the whole list")).toHaveCount(0);
  });
});
