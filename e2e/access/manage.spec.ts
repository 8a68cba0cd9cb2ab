import { readFileSync } from "node:fs";

import { erc721Abi, zeroAddress } from "viem";

import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf, DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { csvFile, someAddresses } from "@/e2e/modules/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import {
  getAccess,
  getCredit,
  getEarnings,
  getInvitations,
  getOffer,
  requestConnection,
  setRole,
} from "@/lib/access";
import { describeCall } from "@/lib/chain/call";
import { decodeMetadata } from "@/lib/metadata/metadata";

const pass = (currency, price: bigint) =>
  ({ model: "oneTime", currency, price, duration: 30n * DAY, maxAdvance: 0n }) as const;

test("a holder answers requests, and invites from a file", async ({ page, chain, wallet }) => {
  const { client, contracts } = chain;
  const holder = await chain.newAccount();
  const askers = [];
  while (askers.length < 7) askers.push(await chain.newAccount());
  const [ann, bob, cy, di, ed, flo, gus] = askers;
  const terms = pass(contracts.DemoDollar, usd(20));
  const accessId = await mintWith(chain, holder, {
    name: "Harbour studio",
    settings: { accessibility: "protected" },
    roles: [
      { id: 1, name: "Guest", terms },
      { id: 2, name: "Friend", terms: { ...terms, price: 0n }, invitationOnly: true },
      { id: 3, name: "Student", terms },
    ],
  });
  const ref = { contracts, accessId };
  const invitedTo = (accounts) =>
    getInvitations(client, { ...ref, accounts: accounts.map((one) => one.address ?? one) });
  for (const asker of askers) {
    const role = [di, gus].includes(asker) ? 3 : 1;
    await chain.send(asker, requestConnection({ ...ref, account: asker.address, role }));
  }
  const cheaper = { id: 3, name: "Student", terms: { ...terms, price: usd(10) } };
  await chain.send(holder, setRole({ ...ref, role: cheaper }));
  const manage = new ManagePage(page);
  await wallet.use(holder);

  await test.step("one at a time, several, and all", async () => {
    await page.goto("/me");
    await page.getByRole("link", { name: /Review/ }).click();
    await expect(manage.tab("Requests")).toHaveText("Requests7");
    await expect(manage.row("Requests", di)).toContainText("The terms have changed");
    await expect(manage.row("Requests", ann)).not.toContainText("The terms have changed");

    await manage.approve(ann);
    await manage.decline(bob);
    await expect(manage.rows("Requests")).toHaveCount(5);
    await manage.row("Requests", cy).getByRole("checkbox").check();
    await manage.row("Requests", di).getByRole("checkbox").check();
    await snapshot(page, "manage-requests");
    await write(manage.button("Approve 2 requests"));
    expect(await invitedTo(askers)).toEqual([[1], [], [1], [3], [], [], []]);
    expect((await connectionOf(chain, accessId, bob))!.status).toBe("declined");

    await expect(manage.rows("Requests")).toHaveCount(3);
    await manage.button("Approve all").click();
    await write(manage.button("Approve 3 requests", manage.dialog));
    expect(await invitedTo([bob, ed, flo, gus])).toEqual([[], [1], [1], [3]]);
    await expect(page.getByText("No request is waiting")).toBeVisible();
    await expect(manage.rows("Approved requests")).toHaveCount(6);
  });

  await test.step("declining from a stale list does not remove one who has joined", async () => {
    const listed = /connections\?filter=approved/;
    const json = await (
      await page.request.get(`/api/index/accesses/${accessId}/connections?filter=approved`)
    ).json();
    await page.route(listed, (route) => route.fulfill({ json }));
    await chain.mint(contracts.DemoDollar, ann, usd(20));
    await joinAs(chain, ann, accessId);
    const decline = manage.button("Decline", manage.row("Approved requests", ann));
    expect(await failedWrite(decline)).toContain("they have joined");
    expect((await connectionOf(chain, accessId, ann))!.status).toBe("open");
    await page.unroute(listed);
  });

  await test.step("a file's bad rows are named, and a stopped import resumes", async () => {
    await manage.open(accessId, "invitations");
    const file = page.getByLabel("Choose a file");
    await expect(page.getByLabel("Invite as").locator(":checked")).toHaveText("Friend");
    const buffer = readFileSync("test/fixtures/addresses/mistakes.csv");
    await file.setInputFiles({ ...csvFile("mistakes.csv", []), buffer });
    await expect(
      page.getByRole("list", { name: "Rows left out" }).getByRole("listitem"),
    ).toHaveText([/Row 4.*row 2/i, /Row 5.*Too short/, /Row 7.*spreadsheet/]);
    await snapshot(page, "manage-invitations");
    await write(manage.button("Invite 3 addresses"));
    const three = ["33".repeat(20), "fedcba".repeat(7).slice(0, 40), "44".repeat(20)];
    expect(await invitedTo(three.map((digits) => `0x${digits}`))).toEqual([[2], [2], [2]]);

    const many = someAddresses(410);
    await page.getByLabel("Invite as").selectOption({ label: "Student" });
    await file.setInputFiles(csvFile("class.csv", ["wallet", ...many]));
    wallet.onNextPrompt(() => {});
    wallet.rejectNext();
    await failedWrite(manage.button("Invite 410 addresses"));
    await page.reload();
    await expect(page.getByText("400 of 410 addresses are done")).toBeVisible();
    await write(manage.button("Resume"));
    expect(await invitedTo(many)).toEqual(many.map(() => [3]));

    const unused = manage.card("Unused invitations");
    await unused.getByRole("searchbox").fill(many[409].slice(10, 22));
    await expect(unused.getByRole("listitem")).toHaveText([/Student/]);
    await write(manage.button("Revoke", unused));
    await page.getByRole("tab", { name: "Revoke" }).click();
    await page.getByLabel("Addresses", { exact: true }).fill(many.slice(407).join("\n"));
    await write(manage.button("Uninvite 2 addresses"));
    expect(await invitedTo(many.slice(406))).toEqual([[3], [], [], []]);
  });
});

test("a holder changes roles and settings, and hands the access over", async ({
  page,
  chain,
  wallet,
}) => {
  const { client, contracts } = chain;
  const dollar = contracts.DemoDollar;
  const [holder, heir, asker] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const member = await chain.newAccount({ dollars: usd(20) });
  const managed = {
    ...pass(dollar, usd(300)),
    ...{ model: "operator", operator: asker.address, decisionWindow: 7n * DAY },
    ...{ commissionBps: 500n, coverBps: 0n },
  } as const;
  const accessId = await mintWith(chain, holder, {
    name: "Harbour studio",
    roles: [
      { id: 1, name: "Guest", terms: pass(dollar, usd(20)) },
      { id: 2, name: "Managed", terms: managed },
    ],
  });
  const ref = { contracts, accessId };
  const onChain = async () => (await getAccess(client, ref))!;
  await joinAs(chain, member, accessId);
  await chain.send(asker, requestConnection({ ...ref, account: asker.address, role: 1 }));
  const manage = new ManagePage(page);
  const { dialog } = manage;

  await manage.open(accessId, "roles");
  await expect(page.getByText("Connect to continue")).toBeVisible();
  await wallet.use(holder);
  await page.reload();

  await test.step("a new name keeps the terms, and a new price publishes new ones", async () => {
    await manage.button("Edit", manage.card("Guest")).click();
    await expect(dialog).toContainText("Nothing has changed");
    await dialog.getByLabel("Role name").fill("<b>Visitor</b>");
    await expect(dialog).not.toContainText("This publishes new terms");
    await write(manage.button("Save the role", dialog));
    expect((await onChain()).roles[0]).toMatchObject({ name: "<b>Visitor</b>", version: 1 });
    expect((await connectionOf(chain, accessId, asker))!.hasCurrentTerms).toBe(true);

    await manage.button("Edit", manage.card("<b>Visitor</b>")).click();
    await dialog.getByLabel("Price", { exact: true }).fill("25,50");
    await expect(dialog).toContainText("Existing connections keep their terms");
    await expect(dialog).toContainText("Pending requests for this role become void");
    await snapshot(page, "manage-role-edit");
    await write(manage.button("Save the role", dialog));
    expect((await getOffer(client, { ...ref, role: 1 })).dueNow).toBe(25_500_000n);
    expect((await connectionOf(chain, accessId, member))!.terms).toMatchObject({ price: usd(20) });
    expect((await connectionOf(chain, accessId, asker))!.hasCurrentTerms).toBe(false);
  });

  await test.step("a role is added, retired and brought back", async () => {
    await manage.button("Add a role").click();
    await dialog.getByLabel("Role name").fill("Patron");
    await dialog.getByLabel("Price", { exact: true }).fill("100");
    await write(manage.button("Add the role", dialog));
    expect((await getOffer(client, { ...ref, role: 3 })).dueNow).toBe(usd(100));

    const card = manage.card("Managed");
    await expect(card).toContainText("Waiting for its operator");
    await manage.button("Retire", card).click();
    await write(manage.button("Retire the role", dialog));
    expect((await onChain()).roles[1].isRetired).toBe(true);
    await snapshot(page, "manage-roles");
    await manage.button("Bring back", card).click();
    await expect(dialog).toContainText("The operator must accept again");
    await write(manage.button("Bring the role back", dialog));
    expect((await onChain()).roles[1]).toMatchObject({ isRetired: false, terms: managed });
  });

  await test.step("settings and metadata", async () => {
    await manage.tab("Settings").click();
    await page.getByRole("radio", { name: "People I approve" }).check();
    await page.getByLabel("Either side can end a membership early").uncheck();
    await page.getByLabel("Seats in all").fill("12");
    await expect(page.getByText("Operators must accept again")).toBeVisible();
    await page.getByLabel("Name", { exact: true }).fill("Pier #9, 100% ours");
    await snapshot(page, "manage-settings");
    await write(manage.button("Save settings"));
    await write(manage.button("Save name and picture"));
    const { settings, uri } = await onChain();
    expect(settings).toEqual({
      accessibility: "protected",
      fungibleConnections: false,
      maxConnections: 12,
    });
    expect(decodeMetadata(uri)?.name).toBe("Pier #9, 100% ours");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Pier #9, 100% ours");

    await manage.setting("Modules");
    await expect(manage.button("Attach a module")).toBeVisible();
    await page.goBack();
    await expect(page.getByLabel("Seats in all")).toHaveValue("12");
  });

  await test.step("earnings pass with the access", async () => {
    await manage.setting("Transfer");
    const card = manage.card("Transfer this access");
    await expect(card).toContainText("20 USD");
    for (const [address, refusal] of [
      [zeroAddress, "Nobody owns this address"],
      [contracts.AccessRegistry, "not a wallet"],
      [holder.address, "You hold it already"],
    ]) {
      await card.getByLabel("New owner", { exact: true }).fill(address);
      await expect(card).toContainText(refusal);
    }
    await card.getByLabel("New owner", { exact: true }).fill(heir.address);
    await expect(manage.button("Transfer", card)).toBeDisabled();
    await card.getByRole("checkbox").check();
    await snapshot(page, "manage-transfer");
    await write(manage.button("Transfer", card));
    expect((await onChain()).holder).toBe(heir.address);
    await expect(page.getByText("Only the holder can manage this access")).toBeVisible();
    await expect(page.getByRole("tab")).toHaveCount(0);
    await snapshot(page, "manage-not-holder");

    await wallet.use(heir);
    await manage.withdraw("USD");
    expect(await chain.balance(dollar, heir)).toBe(usd(20));
    expect(await chain.balance(dollar, holder)).toBe(0n);
    expect(await getEarnings(client, ref)).toEqual([{ currency: dollar, amount: 0n }]);
  });
});

test("unwrapping says what blocks it, and leaves the earnings to withdraw", async ({
  page,
  chain,
  wallet,
}) => {
  const { client, contracts } = chain;
  const currency = contracts.DemoDollar;
  const [holder, vault] = [await chain.newAccount(), await chain.newAccount()];
  const member = await chain.newAccount({ dollars: usd(20) });
  const { address: collection, abi } = await chain.deploy("PlainNft");
  await chain.mint(collection, holder, 1n);
  const args = [1n, 'data:application/json,{"name":"Old key"}'];
  await chain.send(
    holder,
    describeCall({ address: collection, abi, functionName: "setTokenURI", args }),
  );
  const accessId = await mintWith(chain, holder, {
    uri: "",
    wrap: { collection, tokenId: 1n },
    roles: [
      { id: 1, name: "Guest", terms: pass(currency, usd(20)) },
      { id: 2, name: "Lifetime", terms: { ...pass(currency, usd(500)), duration: 0n } },
    ],
  });
  await joinAs(chain, member, accessId);
  const manage = new ManagePage(page);
  await wallet.use(holder);

  await manage.open(accessId, "settings");
  await expect(page.getByLabel("Use the NFT's own name and picture")).toBeChecked();
  await page.getByLabel("Either side can end a membership early").uncheck();
  await expect(manage.button("Save settings")).toHaveAccessibleDescription(
    /Lifetime.*lock your NFT in/,
  );

  await manage.setting("Transfer");
  await expect(manage.card("Unwrap the NFT")).toContainText("1 connection is open");
  await expect(manage.button("Unwrap")).toBeDisabled();
  await snapshot(page, "manage-unwrap");
  await chain.skip(31n * DAY);
  await manage.closeLapsed();
  await page.getByLabel("Send the NFT to").fill(vault.address);
  await manage.unwrap();
  expect(
    await client.readContract({
      address: collection,
      abi: erc721Abi,
      functionName: "ownerOf",
      args: [1n],
    }),
  ).toBe(vault.address);
  expect(await getCredit(client, { contracts, account: holder.address, currency })).toBe(usd(20));
  await expect(manage.card("Money to withdraw")).toContainText("20 USD");
});
