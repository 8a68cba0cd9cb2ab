import { readFileSync } from "node:fs";

import { zeroAddress } from "viem";

import { button, csvFile, modulesOf, someAddresses } from "@/e2e/modules/setup";
import { blockIndexer, expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { getAddressList, getListAccounts } from "@/lib/modules";

test("a large upload is interrupted, resumes after a reload, and exports whole", async ({
  page,
  chain,
  wallet,
}) => {
  const owner = await chain.newAccount();
  const all = someAddresses(2_050);
  const address = await modulesOf(chain, owner).newList("Season ticket holders", {
    accounts: all.slice(0, 50),
  });
  const onChain = () => getListAccounts(chain.client, { address });
  await wallet.use(owner);
  await page.goto(`/modules/${address}`);

  const file = page.getByLabel("Choose a file");
  await file.setInputFiles({
    ...csvFile("huge.csv", []),
    buffer: Buffer.alloc(10 * 1024 * 1024 + 1, "0"),
  });
  await expect(page.getByText("larger than the limit of 10 MB")).toBeVisible();

  await file.setInputFiles(
    csvFile("tickets.csv", ["seat;wallet", ...all.map((account, seat) => `${seat};${account}`)]),
  );
  await expect(page.getByText("2,050 addresses found")).toBeVisible();
  await expect(
    page.getByText("50 addresses are already on the list. This takes 5 transactions"),
  ).toBeVisible();

  wallet.onNextPrompt(() => {});
  wallet.onNextPrompt(() => {});
  wallet.rejectNext();
  expect(await failedWrite(button(page, "Add 2,000 addresses"))).toContain(
    "2 of 5 parts went through",
  );
  expect(await onChain()).toEqual(all.slice(0, 850));

  await page.reload();
  await expect(page.getByText("850 of 2,050 addresses are done")).toBeVisible();
  await snapshot(page, "list-resume");

  // This time the page closes while a part is on its way.
  wallet.holdNext();
  await button(page, "Resume").click();
  await expect(page.getByText("Waiting for the network")).toBeVisible();
  await page.reload();
  await expect(page.getByText("Part 1 of 3")).toBeVisible();
  await wallet.release();
  await expect(page.getByText("1,250 of 2,050 addresses are done")).toBeVisible();
  await write(button(page, "Resume"));
  expect(wallet.sent).toHaveLength(5);
  expect(await onChain()).toEqual(all);
  await expect(page.getByLabel("Addresses", { exact: true })).toHaveValue("");

  const shown = page.getByRole("list", { name: "Addresses on the list" });
  await button(page, "Next").click();
  await expect(shown.getByRole("listitem").first()).toContainText(all.at(-11)!);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Export CSV").click(),
  ]);
  expect(download.suggestedFilename()).toBe("season-ticket-holders.csv");
  expect(readFileSync(await download.path(), "utf8")).toBe(
    `\ufeff${["address", ...all].join("\r\n")}\r\n`,
  );
});

test("a list is edited, renamed, handed over and frozen", async ({ page, chain, wallet }) => {
  const [owner, heir] = [await chain.newAccount(), await chain.newAccount()];
  const [a, b, c, d] = someAddresses(4);
  const address = await modulesOf(chain, owner).newList("Banned", {
    isInclusive: false,
    accounts: [a, b, c],
  });
  const name = `100% <b>banned</b> ${address.slice(-6)}`;
  const dialog = page.getByRole("dialog");
  await wallet.use(owner);

  const restoreIndexer = await blockIndexer(page);
  await page.goto("/modules");
  await page
    .getByRole("region", { name: "Yours" })
    .getByRole("link", { name: /Banned/ })
    .click();
  await expect(page.getByRole("region", { name: "Edit the list" })).toBeVisible();
  restoreIndexer();

  await page.getByRole("tab", { name: "Remove" }).click();
  await page.getByLabel("Addresses", { exact: true }).fill(`${a.toLowerCase()}, ${d}`);
  await expect(page.getByText("1 address is not on the list")).toBeVisible();
  await write(button(page, "Remove 1 address"));
  await page.getByLabel("Look up an address").fill(b);
  await write(button(page, `Remove ${b}`));
  await expect(page.getByText("That address is not on the list")).toBeVisible();
  expect(await getListAccounts(chain.client, { address })).toEqual([c]);

  await button(page, "Rename").click();
  await dialog.getByLabel("Name").fill(name);
  await write(button(dialog, "Save the name"));
  await button(page, "Hand over").click();
  await dialog.getByLabel("New owner").fill(heir.address);
  await write(button(dialog, "Offer it"));

  await wallet.use(heir);
  await expect(page.getByRole("region", { name: "Edit the list" })).toBeHidden();
  await page.goto("/modules");
  const everyone = page.getByRole("region", { name: "Everyone's" });
  await expect(everyone).toContainText(name);
  await snapshot(page, "modules");
  await everyone.getByLabel("Search modules").fill(name.slice(3).toUpperCase());
  await expect(everyone.getByRole("link")).toHaveText([/Block list · 1 address/]);

  await page.getByRole("region", { name: "Offered to you" }).getByRole("link", { name }).click();
  await write(button(page, "Accept it"));
  expect((await getAddressList(chain.client, { address })).owner).toBe(heir.address);
  await button(page, "Freeze").click();
  await dialog.getByRole("checkbox").check();
  await write(button(dialog, "Freeze for good"));
  await expect(page.getByText("It is frozen")).toBeVisible();
  expect(await getAddressList(chain.client, { address })).toMatchObject({
    name,
    owner: zeroAddress,
  });
});
