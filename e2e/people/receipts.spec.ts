import { parseUnits, zeroAddress } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { DAY, joinAs, usd } from "@/e2e/access/setup";
import { mintEvent } from "@/e2e/events/setup";
import { button, exportRows, signIn } from "@/e2e/gate/setup";
import { modulesOf } from "@/e2e/modules/setup";
import { giveContact, mintLetters } from "@/e2e/people/setup";
import { iso, plus, today } from "@/e2e/stays/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { withdrawCredit, withdrawEarnings } from "@/lib/access/money";
import { leave } from "@/lib/access/moves";
import { registerModule } from "@/lib/modules/host";
import { setDiscount, trialKey, UNLIMITED_USES } from "@/lib/sales/codes";

test("a freelancer sends one client a link, who pays with no asking and prints a numbered receipt", async ({
  page,
  wallet,
  visit,
  chain,
}) => {
  const [freelancer, client] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(1_000) }),
  ];
  const [form, manage] = [new CreatePage(page), new ManagePage(page)];
  await wallet.use(freelancer);
  await form.start("Project");
  await form.fill({ Name: "A mural for the depot" });
  await form.setStages([
    { "What you deliver": "Sketch", Price: "400" },
    { "What you deliver": "Painting", Price: "600" },
  ]);
  const accessId = await form.create();
  await expect(page.getByText("Unlisted", { exact: true })).toBeVisible();
  await manage.setting("Basics");
  await page.getByRole("radio", { name: "People I approve" }).check();
  await write(button(page, "Save settings"));

  await manage.tab("Invitations").click();
  await signIn(page);
  await button(page, "Make links").click();
  await write(button(manage.dialog, "Make 1 link"));
  const link = await page.getByRole("textbox", { name: /^Link for/ }).inputValue();
  await page.goto("/me");
  await expect(page.getByRole("link", { name: /A mural for the depot/ })).toBeVisible();
  await form.fill({
    "Name or business": "Wall & <Brush>",
    "Postal address": "1 Lime Yard\nPorto",
    "Tax number": "PT123456789",
  });
  await button(page, "Save details").click();
  await expect(page.getByText("It is saved.")).toBeVisible();
  await snapshot(page, "people-me");
  expect(
    (await (await page.request.get("/api/index/accesses?search=mural+depot")).json()).items,
  ).toEqual([]);
  expect(await (await page.request.get("/sitemap.xml")).text()).not.toContain(
    `/access/${accessId}<`,
  );

  const clients = await visit(client);
  await clients.goto(link);
  await button(clients, "Wall & <Brush>").click();
  await expect(clients.getByRole("dialog")).toContainText(freelancer.address);
  await clients.keyboard.press("Escape");
  await giveContact(clients, "Depot Trust");
  await new AccessPage(clients).join();
  await clients.getByRole("link", { name: "Receipt" }).click();
  const receipt = clients.getByRole("region", { name: "Receipt no. 1" });
  await expect(receipt.getByRole("group", { name: "Client" })).toContainText("Depot Trust");
  await clients.getByText("Your billing details").click();
  await new CreatePage(clients).fill({ "Tax number": "DE987654321" });
  await button(clients, "Save details").click();

  await clients.emulateMedia({ media: "print" });
  await expect(receipt).toContainText(
    /Wall & <Brush>1 Lime Yard\sPortoTax number: PT123456789.*Depot TrustTax number: DE987654321.*A mural for the depot.*stage 1.*Total paid400 USD/,
  );
  await expect(clients.getByRole("button")).toHaveCount(0);
  await snapshot(clients, "people-receipt");
  await clients.emulateMedia({ media: "screen" });

  await test.step("a stranger gets no names, and erasing leaves the number and the sums", async () => {
    const url = clients.url();
    await wallet.use(await chain.newAccount());
    await page.goto("/me");
    await signIn(page);
    const asked = await page.request.get(
      `/api/access/${accessId}/receipts/${client.address}/${new URL(url).searchParams.get("transaction")}`,
    );
    expect(asked.status()).toBe(403);

    await clients.goto("/me");
    await button(clients, "Erase it").click();
    await button(clients, "Erase it for good").click();
    await expect(clients.getByText("It is erased.")).toBeVisible();
    await clients.goto(url);
    await expect(receipt).toContainText("Total paid400 USD");
    await expect(receipt).not.toContainText(/Depot Trust|DE987/);
  });
});

test("a month's books, with a discount, fees, a refund and two currencies, sum to what the chain moved", async ({
  page,
  wallet,
  chain,
}) => {
  const { contracts, client } = chain;
  const dollar = contracts.DemoDollar;
  const [seller, taxman, early] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(100) }),
  ];
  const [reader, guest] = [await chain.newAccount({ dollars: usd(100) }), await chain.newAccount()];
  const letters = { contracts, accessId: await mintLetters(chain, seller, { Monthly: 20 }) };
  const dance = { contracts, accessId: (await mintEvent(chain, seller, 10)).accessId };
  await joinAs(chain, early, letters.accessId);
  await chain.skip(2n * DAY);

  // 10% on top of everything, and 5% out of it.
  const fee = (amount, additive) => ({
    label: "Fee",
    fee: { recipient: taxman.address, percent: true, currency: zeroAddress, amount, additive },
  });
  const rates = await modulesOf(chain, seller).newRates("Fees", [
    fee(1_000n, true),
    fee(500n, false),
  ]);
  for (const { accessId: hostId } of [letters, dance])
    await chain.send(
      seller,
      registerModule({
        address: contracts.AccessRegistry,
        hostId,
        name: "Fees",
        module: rates,
        isMutable: true,
      }),
    );
  await chain.send(
    seller,
    setDiscount({
      ...letters,
      key: trialKey(1),
      discount: { role: 1, share: 2_500, sum: 0n, expiresAt: 0, uses: UNLIMITED_USES },
    }),
  );

  const held = () =>
    Promise.all(
      [dollar, zeroAddress].map((currency) => chain.balance(currency, contracts.AccessRegistry)),
    );
  const [from, before] = [iso(await today(chain)), await held()];
  await wallet.use(reader);
  const view = new AccessPage(page);
  await view.open(letters.accessId);
  await giveContact(page, "=Reader");
  await view.join();
  await chain.send(
    guest,
    join({ ...dance, offer: await getOffer(client, { ...dance, role: 1 }), quantity: 2 }),
  );
  await joinAs(chain, early, dance.accessId);
  await chain.send(guest, leave({ ...dance, account: guest.address }));
  await chain.send(
    seller,
    withdrawEarnings({ ...letters, currency: dollar, amount: usd(30), to: seller.address }),
  );
  // The fees leave the registry too, once their recipient takes them.
  await chain.send(
    taxman,
    withdrawCredit({ contracts, currency: dollar, amount: usd(2.25), to: taxman.address }),
  );
  const after = await held();

  await wallet.use(seller);
  await page.goto("/me");
  await signIn(page);
  await new CreatePage(page).fill({ From: from, To: iso(plus(new Date(from), 29)) });
  const rows = await exportRows(page, "the books");
  expect(
    rows.map(({ Kind, Receipt, Amount, Currency, Discount, Buyer }) =>
      [Kind, Receipt, Amount, Currency, Discount, Buyer].filter(Boolean).join(" "),
    ),
  ).toEqual([
    "fee -1.5 USD",
    "fee -0.75 USD",
    "payment 2 16.5 USD 5 '=Reader",
    "payment 3 0.044 ETH",
    "payment 4 0.022 ETH",
    "refund 5 -0.044 ETH",
    "withdrawal -30 USD",
  ]);
  const sum = (symbol, decimals) =>
    rows
      .filter(({ Currency }) => Currency === symbol)
      .reduce((total, { Amount }) => total + parseUnits(Amount, decimals), 0n);
  expect([sum("USD", 6), sum("ETH", 18)]).toEqual([after[0] - before[0], after[1] - before[1]]);

  await page.goto(
    `/access/${dance.accessId}/receipt?member=${guest.address}&transaction=${rows[5].Transaction}`,
  );
  await expect(page.getByRole("region", { name: "Refund receipt no. 5" })).toContainText(
    "Total refunded0.044 ETH",
  );
});
