// What people left half done in a browser under any release, and what they do next.
import type { Page } from "@playwright/test";
import { parseEther, toHex, zeroAddress } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf } from "@/e2e/access/setup";
import { button, signIn } from "@/e2e/gate/setup";
import type { Chain } from "@/e2e/support/chain";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import type { TestWallet } from "@/e2e/support/wallet";
import { getAccess, getInvitations } from "@/lib/access";
import type { Release } from "@/test/release/openRelease";
import { ACCESSES } from "@/test/release/sales";
import { PEOPLE } from "@/test/release/stage";

export interface Visit {
  release: Release;
  chain: Chain;
  url: string;
  page: Page;
  wallet: TestWallet;
}

/** Gives a page what the release left in its browser. */
export async function restoreStorage(page: Page, url: string, entries: Record<string, string>) {
  await page.goto(`${url}/icon.svg`);
  await page.evaluate((stored) => void Object.assign(localStorage, stored), entries);
}

export async function goOnEveryday({ release, chain, url, page, wallet }: Visit) {
  const { pendingTransaction } = release.readJson("browser.json");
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
    await snapshot(page, `release-${release.number}-member`);
    await expect(button(page, "Change role")).toBeVisible();
    if (!release.hasSales) await expect(button(page, "Add a connection")).toHaveCount(0);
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
    if (release.hasSales) {
      await page.goto(`${url}/access/${ACCESSES.festival}/manage?tab=questions`);
      await expectFields({ Question: "Coming by bicycle?" }, form.item("Question 3"));
    }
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
    await snapshot(page, `release-${release.number}-draft`);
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
    await snapshot(page, `release-${release.number}-earnings`);
    await new ManagePage(page).withdraw("ETH");
    // The month's first member paid 0.01 and the newcomer 0.02, before this step began.
    expect(before - (await held())).toBe(parseEther("0.03"));
  });

  await test.step("a removal and a pool offer only what the contracts have", async () => {
    const [manage, offered] = [new ManagePage(page), release.number === 1 ? 0 : 1];
    await manage.openMember(PEOPLE.newcomer);
    await button(page, "Remove member").click();
    await expect(manage.dialog).toContainText(/From your wallet0.02 ETH/);
    await expect(manage.dialog.getByText("If it would cost you more")).toHaveCount(offered);
    await write(button(page, "Remove and refund"));
    expect((await connectionOf(chain, 1n, PEOPLE.newcomer)).status).toBe("removed");

    await page.goto(`${url}/pools`);
    await page.getByRole("link", { name: /Key club/ }).click();
    await page.getByRole("tab", { name: "Manage" }).click();
    await expect(button(page, "Save unbonding")).toBeVisible();
    await snapshot(page, `release-${release.number}-pool`);
    await expect(page.getByText("Replace the whole list", { exact: true })).toHaveCount(offered);
  });
}
