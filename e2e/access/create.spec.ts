import { parseEther, zeroAddress } from "viem";

import { CreatePage, type Entries } from "@/e2e/access/createPage";
import { accessOf, DAY, HOUR, usd } from "@/e2e/access/setup";
import { modulesOf } from "@/e2e/modules/setup";
import { blockIndexer, expect, snapshot, test } from "@/e2e/support/fixtures";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { getAttachedModules } from "@/lib/modules";

test("each template mints the terms that were typed", async ({ page, chain, wallet }) => {
  const holder = await chain.newAccount();
  const { address: agent } = await chain.newAccount();
  const currency = chain.contracts.DemoDollar;
  const form = new CreatePage(page);
  const usual = {
    reviewWindow: 3n * DAY,
    disputeWindow: 14n * DAY,
    arbiterFeeBps: 0n,
    fallbackToMemberBps: 5_000n,
  };
  await wallet.use(holder);

  async function mint(template: string, entries: Entries, more?: () => Promise<unknown>) {
    await form.open(template);
    await expect(form.field("Name")).toHaveValue("");
    await form.fill({ Name: `My ${template}`, ...entries });
    await more?.();
    const access = await accessOf(chain, await form.create());
    expect(access.holder).toBe(holder.address);
    expect(decodeMetadata(access.uri)?.name).toBe(`My ${template}`);
    expect(access.settings).toEqual({
      accessibility: "public",
      fungibleConnections: true,
      maxConnections: 0,
    });
    expect(access.roles).toHaveLength(1);
    return access.roles[0]!.terms;
  }

  expect(
    await mint("Pass", { Currency: "ETH", Price: "0.025", "Lasts for": [4, "hours"] }, () =>
      snapshot(page, "create-ticket"),
    ),
  ).toEqual({
    model: "oneTime",
    currency: zeroAddress,
    price: parseEther("0.025"),
    duration: 4n * HOUR,
    maxAdvance: 90n * DAY,
  });

  expect(await mint("Pay as you go", { Price: "9.99" })).toEqual({
    model: "stream",
    currency,
    rate: 9_990_000n,
    period: 30n * DAY,
    minimum: 9_990_000n,
  });

  const project = await mint("Project", {}, async () => {
    await form.setStages([
      { Price: "200" },
      { Price: "1,400.50" },
      { "What you deliver": "Revisions", Price: "50", "Time to deliver": [36, "hours"] },
    ]);
    await form.button("Move stage 3 up").click();
    await form.unfold("Deadlines and disputes");
    await form.fill({ Arbiter: agent.toLowerCase(), "Arbiter's fee": "2.5" });
    await snapshot(page, "create-project");
  });
  expect(project).toEqual({
    ...{ model: "stages", currency, fundingWindow: 7n * DAY, maxAdvance: 0n },
    stages: [
      { name: "First draft", amount: usd(200), deliveryWindow: 14n * DAY },
      { name: "Revisions", amount: usd(50), deliveryWindow: 36n * HOUR },
      { name: "Final version", amount: usd(1_400.5), deliveryWindow: 14n * DAY },
    ],
    disputes: { ...usual, arbiter: agent, arbiterFeeBps: 250n },
  });

  expect(
    await mint("Rental", {
      "Paid at the start": "500",
      Deposit: "200",
      "How far ahead": [1, "years"],
    }),
  ).toEqual({
    ...{ model: "deposit", currency, startAmount: usd(500), deposit: usd(200), dueTo: "member" },
    ...{ duration: 7n * DAY, maxAdvance: 365n * DAY },
    // With no arbiter, a deposit stays with the side that it is due to.
    disputes: { ...usual, fallbackToMemberBps: 10_000n },
  });

  const booking = await mint(
    "Managed booking",
    { Price: "400", Operator: agent, Commission: "7.25" },
    async () => {
      await expect(form.summary).toContainText("The operator has to accept first");
      await snapshot(page, "create-booking");
    },
  );
  expect(booking).toEqual({
    ...{ model: "operator", currency, price: usd(400), duration: 7n * DAY, operator: agent },
    ...{ commissionBps: 725n, coverBps: 2_000n, decisionWindow: 7n * DAY, maxAdvance: 90n * DAY },
  });
});

test("all nine kinds of requirement, caps, a fee and a picture are minted, with the indexer down", async ({
  page,
  chain,
  wallet,
}) => {
  const { contracts, client } = chain;
  const holder = await chain.newAccount();
  const { address: items } = await chain.deploy("PlainMultiToken");
  const { newList, newRates } = modulesOf(chain, holder);
  const list = await newList("Alumni");
  const fee = {
    recipient: holder.address,
    additive: true,
    percent: true,
    currency: zeroAddress,
    amount: 800n,
  };
  const rates = await newRates("Taxes", [{ label: "Sales tax", fee }]);
  const form = new CreatePage(page);
  await blockIndexer(page);
  await wallet.use(holder);
  await form.open();

  const name = '100% <b>"club"</b> #1';
  await form.fill({ Name: name, Price: "25", "Seats in all": "40" });
  const picture = form.item("Picture");
  const file = picture.locator("input[type=file]");
  await file.setInputFiles({ name: "notes.png", mimeType: "image/png", buffer: Buffer.from("no") });
  await expect(picture).toContainText("can't read that as a picture");
  await file.setInputFiles({
    name: "photo.png",
    mimeType: "image/png",
    buffer: await page.screenshot(),
  });
  await expect(form.preview.locator("img")).toHaveAttribute("src", /\/api\/pictures\//);

  await form.unfold("Fees, and lists");
  await form.button("Attach a module").click();
  await page.getByRole("dialog").getByRole("button", { name: /Taxes/ }).click();
  await form.fill({ "Attach for good": true });
  await form.button("Attach").click();
  await expect(form.preview).toContainText(/Sales tax \(8%\)2 USD.*Total now27 USD/);
  await expect(form.summary).toContainText("A module is attached for good");

  await form.unfold("Seats, invitations and requirements");
  await form.require(1, "Hold ETH", { "At least": "1.5" });
  await form.require(2, "Hold a token", { "At least": "100" });
  await form.require(3, "Own NFTs of a collection", {
    Collection: contracts.DemoNFT,
    "At least": "2",
  });
  await form.require(4, "Hold an item (ERC-1155)", { Collection: items, "Item number": "7" });
  await form.require(5, "Be on a list");
  await form
    .item("Requirement 5")
    .getByRole("button", { name: /Alumni/ })
    .click();
  await form.require(6, "Be a member of another access", { "Access number": "999999" });
  await expect(form.item("Requirement 6")).toContainText("There is no access number 999999.");
  await form.fill({ "Access number": "2" });
  await form.require(7, "Have NFTs staked in a pool", { Pool: contracts.DemoNFT });
  await expect(form.field("Pool")).toHaveAccessibleDescription(/is not a staking pool/);
  await form.fill({ Pool: contracts.DemoPool });
  await form.require(8, "Hold money in backed NFTs", {
    "Backed with": contracts.DemoDollar,
    "At least": "50",
  });
  await expect(form.button("Add a requirement")).toBeDisabled();
  await form.fill({
    "How many must be met": "Any 3",
    "Keep checking after they join": true,
    "Seats in this role": "12",
  });
  await expect(form.preview).toContainText("To join, meet any 3 of these");
  await snapshot(page, "create-requirements");

  await form.button("Add a role").click();
  await form.fill({ "Role name": "Vetted", Price: "1" });
  await form.unfold("Seats, invitations and requirements");
  await form.require(1, "Pass a contract's own check", {
    Contract: holder.address,
    Argument: "42",
  });
  await expect(form.field("Contract")).toHaveAccessibleDescription(
    /There is no contract at this address/,
  );
  await form.fill({ Contract: items });

  const accessId = await form.create();
  const { uri, settings, roles } = await accessOf(chain, accessId);
  expect(decodeMetadata(uri)).toMatchObject({
    name,
    image: expect.stringMatching(/\/api\/pictures\//),
  });
  expect(settings.maxConnections).toBe(40);
  expect(roles.map((role) => role.maxConnections)).toEqual([12, 0]);
  const proof = (kind, target, id, minimum) => ({ kind, target, id, minimum });
  expect(roles[0]!.proofs).toEqual({
    required: 3,
    continuous: true,
    list: [
      proof("ethBalance", zeroAddress, 0n, parseEther("1.5")),
      proof("erc20Balance", contracts.DemoDollar, 0n, usd(100)),
      proof("erc721Count", contracts.DemoNFT, 0n, 2n),
      proof("erc1155Balance", items, 7n, 1n),
      proof("addressList", list, 0n, 1n),
      proof("connected", contracts.AccessRegistry, 2n, 1n),
      proof("staked", contracts.DemoPool, 0n, 1n),
      proof("backing", contracts.BackedNFT, BigInt(contracts.DemoDollar), usd(50)),
    ],
  });
  expect(roles[1]!.proofs.list).toEqual([proof("custom", items, 42n, 1n)]);
  expect(
    await getAttachedModules(client, { address: contracts.AccessRegistry, hostId: accessId }),
  ).toMatchObject([{ module: rates, isMutable: false }]);
});
