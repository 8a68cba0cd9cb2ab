import type { Page } from "@playwright/test";
import { parseEther } from "viem";

import { blockIndexer, expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { addAccessor, drawFromBackedToken, getBackedToken, getStakedAmount } from "@/lib/backed";
import { ETH } from "@/lib/chain/call";
import { explainError } from "@/lib/errors/explainError";
import { createAddressList, getCreatedModuleAddress } from "@/lib/modules";

import { button, field, figure, region, transfer } from "./screen";

const USD = 1_000_000n;
const MONTH = 30n * 86_400n;

async function openMintForm(page: Page) {
  await page.goto("/backed");
  await expect(region(page, "Your backed NFTs")).toBeVisible();
}

/** Sends the mint form, and gives the id of the token that the page then opens. */
async function mint(page: Page) {
  await write(button(page, "Mint"));
  await page.waitForURL(/\/backed\/\d+$/);
  return BigInt(page.url().split("/").at(-1)!);
}

test("1.5 ETH goes into a token, and comes out for its next owner", async ({
  page,
  chain,
  wallet,
}) => {
  const [minter, buyer] = [await chain.newAccount(), await chain.newAccount()];
  await wallet.use(minter);
  await openMintForm(page);
  await field(page, "Amount").fill("1.5");
  await expect(figure(page, "Leaves your wallet now")).toHaveText("1.50 ETH");
  await snapshot(page, "backed-mint");
  const id = await mint(page);

  await expect(figure(page, "Holds")).toHaveText("1.50 ETH");
  await expect(page.getByText("Locked: this amount cannot fall")).toBeVisible();
  await expect(page.getByRole("img", { name: /^Holds 1\.5 ETH\. Locked/ })).toBeVisible();
  await transfer(page, page, buyer.address);
  await expect(button(page, "Burn")).toHaveCount(0);

  // Finding one's token and taking its money need only the chain.
  const restoreIndexer = await blockIndexer(page);
  await wallet.use(buyer);
  await page.goto("/me");
  await region(page, "Your backed NFTs")
    .getByRole("link", { name: `Backed NFT #${id} 1.50 ETH` })
    .click();
  await button(page, "Burn").click();
  await expect(figure(page, "You receive")).toHaveText("1.50 ETH");
  await write(button(page, "Burn and withdraw"));

  const burn = await chain.client.getTransactionReceipt({ hash: wallet.sent.at(-1)!.hash });
  const gas = burn.gasUsed * burn.effectiveGasPrice;
  expect(await chain.balance(ETH, buyer)).toBe(parseEther("101.5") - gas);
  await expect(figure(page, "Holds")).toHaveText("0");
  expect(await getStakedAmount(chain.client, { address: chain.contracts.BackedNFT, id })).toBe(0n);

  restoreIndexer();
  await expect(region(page, "History").getByRole("listitem")).toContainText([
    /burnt it, paying 1\.50 ETH/,
    /transferred it/,
    /minted it with 1\.50 ETH/,
  ]);
});

test("a pupil draws 50 a month for school, until the token is transferred", async ({
  page,
  chain,
  wallet,
}) => {
  const { BackedNFT: address, DemoDollar: usd } = chain.contracts;
  const sponsor = await chain.newAccount({ dollars: 700n * USD });
  const [pupil, school] = [await chain.newAccount(), await chain.newAccount()];

  await wallet.use(sponsor);
  await openMintForm(page);
  await field(page, "Currency").selectOption({ label: "USD · Demo Dollar" });
  await field(page, "Amount").fill("600");
  await page.getByRole("radio", { name: /^Shared/ }).check();
  const id = await mint(page);
  await expect(page.getByText("Shared: this amount can fall")).toBeVisible();
  await field(page, "Amount to add").fill("0,25");
  await write(button(page, "Top up"));

  await button(page, "Add an accessor").click();
  await field(page, "Accessor").fill(pupil.address);
  await field(page, "Allowance").fill("50");
  await field(page, "Renews").selectOption({ label: "Every month (30 days)" });
  await field(page, "Fixed recipient").fill(school.address);
  await snapshot(page, "backed-accessor-form");
  await write(button(page, "Add accessor"));
  const grant = await chain.client.getTransactionReceipt({ hash: wallet.sent.at(-1)!.hash });
  const renewal = new Date(Number((await chain.timeOf(grant)) + MONTH) * 1000);
  await snapshot(page, "backed-owner");

  await wallet.use(pupil);
  await page.goto("/me");
  const drawable = region(page, "You may draw on");
  await drawable.getByRole("link", { name: `Backed NFT #${id} 50 USD` }).click();
  await field(page, "Amount to draw").fill("50");
  await write(button(page, "Draw"));
  expect(await chain.balance(usd, school)).toBe(50n * USD);
  await expect(figure(page, "Holds")).toHaveText("550.25 USD");

  await field(page, "Amount to draw").fill("1");
  const date = renewal.toLocaleDateString("en-US", { dateStyle: "medium", timeZone: "UTC" });
  await expect(button(page, "Draw")).toBeDisabled();
  await expect(field(page, "Amount to draw")).toHaveAccessibleDescription(
    new RegExp(`renews on ${date}`),
  );
  const drawOne = () =>
    chain
      .send(pupil, drawFromBackedToken({ address, id, amount: USD, to: school.address }))
      .catch(explainError);
  expect(await drawOne()).toMatch(/of your allowance left/);
  await snapshot(page, "backed-accessor");

  await chain.skip(MONTH);
  await expect(figure(page, "Available now")).toHaveText("50 USD");
  await field(page, "Amount to draw").fill("30");
  await write(button(page, "Draw"));
  expect(await chain.balance(usd, school)).toBe(80n * USD);

  await wallet.use(sponsor);
  await expect(figure(page, "Can be transferred")).toBeVisible();
  await chain.skip(3_600n);
  await expect(figure(page, "Can be transferred")).toHaveCount(0);
  await transfer(page, page, school.address);

  await wallet.use(pupil);
  await expect(region(page, "Accessors")).toContainText("Nobody can draw on it now.");
  await expect(region(page, "Draw")).toHaveCount(0);
  expect(await drawOne()).toMatch(/is not an accessor/);
  await expect(figure(page, "Holds")).toHaveText("520.25 USD");
  await expect
    .poll(async () =>
      (await page.request.get(`/api/index/backed/drawable?account=${pupil.address}`)).json(),
    )
    .toMatchObject({ items: [] });
});

test("an address list decides who may become an accessor", async ({ page, chain, wallet }) => {
  const { BackedNFT: address, ModuleFactory: factory } = chain.contracts;
  const [owner, listed, stranger] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const { logs } = await chain.send(
    owner,
    createAddressList({
      address: factory,
      name: "Our staff",
      isInclusive: true,
      accounts: [listed.address, owner.address],
    }),
  );
  const dialog = page.getByRole("dialog");

  await wallet.use(owner);
  await openMintForm(page);
  await field(page, "Amount").fill("1");
  await page.getByRole("radio", { name: /^Shared/ }).check();
  await page.getByText("More options").click();
  await field(page, "Unlock date").fill("2099-01-01T00:00");
  await button(page, "Attach a module").click();
  await field(dialog, "Module").fill(getCreatedModuleAddress(factory, { logs }));
  await dialog.getByRole("button", { name: /Our staff/ }).click();
  await button(dialog, "Attach").click();
  const id = await mint(page);
  await expect(figure(page, "Can be burnt")).toContainText("Jan 1, 2099");
  await expect(region(page, "Modules")).toContainText("Our staff");

  await button(page, "Add an accessor").click();
  await field(dialog, "Accessor").fill(stranger.address);
  await field(dialog, "Allowance").fill("0.2");
  expect(await failedWrite(button(dialog, "Add accessor"))).toContain("is not let in by the list");
  await field(dialog, "Accessor").fill(listed.address);
  await write(button(dialog, "Add accessor"));

  const accessors = region(page, "Accessors");
  await button(accessors, "Change").click();
  await expect(field(dialog, "Allowance")).toHaveValue("0.2");
  await field(dialog, "Allowance").fill("0.3");
  await field(dialog, "Expiry").fill("2098-01-01T00:00");
  await write(button(dialog, "Save permission"));
  expect((await getBackedToken(chain.client, { address, id }))!.accessors).toMatchObject([
    {
      account: listed.address,
      allowance: parseEther("0.3"),
      period: 0n,
      expiry: BigInt(Date.UTC(2098, 0) / 1000),
    },
  ]);

  await button(accessors, "Change").click();
  await field(dialog, "No limit").check();
  await write(button(dialog, "Save permission"));
  await expect(accessors).toContainText("No limit");
  await expect(region(page, "History")).toContainText("an allowance with no limit");
  await snapshot(page, "backed-no-limit");

  await chain.send(owner, addAccessor({ address, id, accessor: owner.address, allowance: 1n }));
  await write(button(accessors.getByRole("listitem").filter({ hasText: "(you)" }), "Remove"));
  await wallet.use(listed);
  await write(button(accessors, "Step down"));
  await expect(accessors).toContainText("Nobody can draw on it now.");
});
