import { readFileSync } from "node:fs";

import { AccessPage } from "@/e2e/access/accessPage";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { button, csvFile, modulesOf, openedModule } from "@/e2e/modules/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { getCredit, getEarnings } from "@/lib/access";
import { ETH } from "@/lib/chain/call";
import { getAttachedModules, getListAccounts, getRates } from "@/lib/modules";

const ticket = (currency, price: bigint) => [
  {
    id: 1,
    name: "Ticket",
    terms: { model: "oneTime", currency, price, duration: 0n, maxAdvance: 0n } as const,
  },
];

test("an allow list from a file lets one account join and refuses another", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, guest, stranger] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const name = `Opening night ${holder.address.slice(-6)}`;
  const dialog = page.getByRole("dialog");
  await wallet.use(holder);

  await page.goto("/modules");
  await button(page, "New list").click();
  await dialog.getByLabel("Name").fill(name);
  await write(button(dialog, "Create the list"));
  const list = await openedModule(page);

  const mistakes = readFileSync("test/fixtures/addresses/mistakes.csv", "utf8")
    .trimEnd()
    .split(/\r?\n/);
  await page
    .getByLabel("Choose a file")
    .setInputFiles(csvFile("guests.csv", [...mistakes, guest.address.toLowerCase()]));
  await expect(page.getByRole("list", { name: "Rows left out" }).getByRole("listitem")).toHaveText([
    /Row 4.*duplicate of row 2/,
    /Row 5.*Too short/,
    /Row 7.*spreadsheet turned/,
  ]);
  await snapshot(page, "list-import");
  await write(button(page, "Add 4 addresses"));
  expect(await getListAccounts(chain.client, { address: list })).toContain(guest.address);

  const accessId = await mintWith(chain, holder, { roles: ticket(ETH, 10n ** 15n) });
  const attached = () =>
    getAttachedModules(chain.client, { address: chain.contracts.AccessRegistry, hostId: accessId });
  const other = await modulesOf(chain, stranger).newRates("Not mine");
  await page.goto(`/access/${accessId}/manage`);
  await new ManagePage(page).setting("Modules");
  const search = dialog.getByLabel("Module", { exact: true });

  await button(page, "Attach a module").click();
  await search.fill(stranger.address);
  await expect(dialog).toContainText("There is no module at this address");
  await search.fill(other);
  await dialog.getByRole("button", { name: "Not mine" }).click();
  await expect(dialog).toContainText("Someone else owns this module");
  await write(button(dialog, "Attach"));

  await button(page, "Attach a module").click();
  await expect(dialog.getByRole("button", { name })).toBeVisible();
  await snapshot(page, "module-picker");
  await search.fill(name.toLowerCase());
  await dialog.getByRole("button", { name }).click();
  await write(button(dialog, "Attach"));

  const rows = page.getByRole("list", { name: "Attached modules" }).getByRole("listitem");
  await button(rows.last(), "Change").click();
  await dialog.getByLabel("Label").fill("Guests only");
  await dialog.getByLabel("Attach for good").check();
  await write(button(dialog, "Save"));
  await snapshot(page, "modules-panel");
  await write(button(rows.first(), "Remove"));
  await expect(rows).toHaveText([/Guests only.*Attached for good$/]);
  expect(await attached()).toEqual([
    { id: 2n, name: "Guests only", module: list, isMutable: false },
  ]);

  const view = new AccessPage(page);
  await wallet.use(stranger);
  await view.open(accessId);
  await expect(view.checkout).toContainText("keeps this account out");
  await expect(view.payButton).toBeDisabled();
  await expect(joinAs(chain, stranger, accessId)).rejects.toThrow();
  expect(await connectionOf(chain, accessId, stranger)).toBeUndefined();

  await wallet.use(guest);
  await expect(view.payButton).toBeEnabled();
  await view.join();
  expect((await connectionOf(chain, accessId, guest))?.status).toBe("open");

  await page.goto(`/modules/${list}`);
  await expect(page.getByRole("region", { name: "Attached to" }).getByRole("listitem")).toHaveText([
    `Access #${accessId}For good`,
  ]);
});

test("a taxed and royalty-bearing payment is itemised, and each gets their part", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, taxOffice, artist] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const dialog = page.getByRole("dialog");
  await wallet.use(holder);

  await page.goto("/modules");
  await button(page, "New rates").click();
  await dialog.getByLabel("Name").fill("Gallery fees");
  const tax = dialog.getByRole("group", { name: "Fee 1" });
  await tax.getByLabel("What it is for").fill("Sales tax");
  await tax.getByLabel("Amount").fill("8,25");
  await tax.getByLabel("Who receives it").fill(taxOffice.address);
  await button(dialog, "Add a fee").click();
  const royalty = dialog.getByRole("group", { name: "Fee 2" });
  await royalty.getByLabel("What it is for").fill("Artist's royalty");
  await royalty.getByLabel("Amount").fill("5");
  await royalty.getByRole("radio", { name: "The holder" }).check();
  await expect(dialog.getByText("Fee 2: enter the address that receives it.")).toBeVisible();
  await royalty.getByLabel("Who receives it").fill(artist.address);
  await write(button(dialog, "Create the rates"));
  const rates = await openedModule(page);
  await snapshot(page, "rates");

  await button(page, "Edit the fees").click();
  await button(page, "Add a fee").click();
  const booking = page.getByRole("group", { name: "Fee 3" });
  await booking.getByLabel("What it is for").fill("Booking fee");
  await booking.getByLabel("Kind").selectOption("flat");
  await booking.getByLabel("Currency").selectOption(chain.contracts.DemoDollar);
  await booking.getByLabel("Amount").fill("1.5");
  await booking.getByLabel("Who receives it").fill(taxOffice.address);
  await button(booking, "Move up").click();
  await expect(page.getByRole("group", { name: "Example" })).toContainText(
    /member pays109\.75 USD.*holder gets95 USD/,
  );
  await snapshot(page, "rates-edit");
  await write(button(page, "Save the fees"));
  const { fees } = await getRates(chain.client, { address: rates });
  expect(fees.map(({ fee }) => fee.amount)).toEqual([825n, 1_500_000n, 500n]);

  const { contracts } = chain;
  const currency = contracts.DemoDollar;
  const member = await chain.newAccount({ dollars: usd(100) });
  const accessId = await mintWith(chain, holder, {
    roles: ticket(currency, usd(40)),
    modules: [{ name: "", module: rates, isMutable: true }],
  });
  const view = new AccessPage(page);
  await wallet.use(member);
  await view.open(accessId);
  for (const line of [
    /Sales tax \(8\.25%\)3\.30 USD/,
    /Booking fee1\.50 USD/,
    /Total now44\.80 USD/,
    /Artist's royalty: 5%/,
  ]) {
    await expect(view.checkout).toContainText(line);
  }
  await snapshot(page, "checkout-with-fees");
  await view.join();

  const creditOf = ({ address }) =>
    getCredit(chain.client, { contracts, account: address, currency });
  expect(await chain.balance(currency, member)).toBe(55_200_000n);
  expect(await creditOf(taxOffice)).toBe(4_800_000n);
  expect(await creditOf(artist)).toBe(2_000_000n);
  expect(await getEarnings(chain.client, { contracts, accessId })).toEqual([
    { currency, amount: 38_000_000n },
  ]);
  await button(page, "Leave").click();
  await expect(page.getByRole("dialog")).toContainText("such as a tax, are not returned");
});
