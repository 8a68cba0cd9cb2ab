import { AccessPage } from "@/e2e/access/accessPage";
import { connectionOf, DAY, HOUR, mintWith, usd } from "@/e2e/access/setup";
import { atLocalhost, continueWithPasskey, openPhone } from "@/e2e/checkout/setup";
import { sortClientData } from "@/e2e/checkout/sortClientData";
import { button, scan, signIn } from "@/e2e/gate/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { getOffer, join } from "@/lib/access";
import { ETH } from "@/lib/chain/call";
import { signTicketLink } from "@/lib/events/link";

test("a friend with no wallet opens a ticket's link on a phone, makes a passkey, claims it and is let in", async ({
  page,
  wallet,
  browser,
  chain,
  relayer,
  baseURL,
}) => {
  const [organiser, buyer] = [await chain.newAccount(), await chain.newAccount()];
  const startsAt = Number((await chain.now()) + HOUR);
  const date = { startsAt, endsAt: startsAt + 14_400, salesCloseAt: startsAt };
  const terms = {
    model: "oneTime",
    currency: ETH,
    price: 10n ** 16n,
    duration: 4n * HOUR,
    maxAdvance: 0n,
  };
  const accessId = await mintWith(chain, organiser, {
    name: "Brass",
    roles: [
      { id: 1, name: "Standing", terms, options: { date, maxQuantity: 4, transferable: true } },
    ],
  });
  const ref = { contracts: chain.contracts, accessId };
  await chain.send(
    buyer,
    join({ ...ref, offer: await getOffer(chain.client, { ...ref, role: 1 }), quantity: 2 }),
  );
  const link = `${baseURL}/access/${accessId}/claim#${await signTicketLink(chain.walletOf(buyer), ref)}`;

  const phone = await openPhone(browser);
  await test.step("the demo's 127.0.0.1 leads to localhost, and a closed prompt loses nothing", async () => {
    await phone.page.goto(link);
    await button(phone.page, "Continue with a passkey").tap();
    await phone.page.waitForURL(atLocalhost(link));
    await phone.setWilling(false);
    await button(phone.page, "Continue with a passkey").tap();
    await expect(phone.page.getByText("The passkey's prompt was closed")).toBeVisible();
    await snapshot(phone.page, "passkey-claim");
    await phone.setWilling(true);
  });

  await test.step("two taps lead from the link to the ticket, and a third to its pass", async () => {
    await phone.page.reload();
    const friend = await continueWithPasskey(phone.page);
    await write(button(phone.page, "Claim the ticket"));
    await snapshot(phone.page, "passkey-claimed");
    await phone.page.getByRole("link", { name: "Show pass" }).tap();
    expect((await connectionOf(chain, accessId, friend)).quantity).toBe(1);
    expect([await chain.balance(ETH, friend), await phone.countPasskeys()]).toEqual([0n, 1]);
    expect(await chain.client.getTransactionCount({ address: relayer })).toBeGreaterThan(1);
  });

  const answer = phone.page.waitForResponse("**/api/access/*/tickets");
  await signIn(phone.page);
  const [{ pass }] = (await (await answer).json()).items;
  await chain.skip(HOUR);
  await wallet.use(organiser);
  await page.goto(`/access/${accessId}/door`);
  await signIn(page);
  await expect(await scan(page, pass)).toContainText("Yes");
  await phone.close();
});

test("a passkey's owner pays, adds a second owner, loses the passkey, and gets their money out", async ({
  page,
  wallet,
  browser,
  chain,
  relayer,
  baseURL,
}) => {
  test.slow();
  const { DemoDollar: currency } = chain.contracts;
  const [holder, spare] = [await chain.newAccount(), await chain.newAccount()];
  const terms = { model: "stream", currency, rate: usd(1), period: DAY, minimum: usd(30) };
  const accessId = await mintWith(chain, holder, { roles: [{ id: 1, name: "Regular", terms }] });
  let phone = await openPhone(browser);
  await phone.page.goto(`${atLocalhost(baseURL)}/access/${accessId}`);
  await expect(button(phone.page, "Continue with a passkey")).toBeVisible();
  await snapshot(phone.page, "passkey-checkout");
  const safe = await continueWithPasskey(phone.page);

  await test.step("it asks for a second owner before it holds money", async () => {
    await phone.page.getByRole("link", { name: "Add a second owner" }).click();
    await expect(phone.page.getByLabel("The account's address")).toHaveValue(safe);
    await snapshot(phone.page, "passkey-account");
    await phone.page.getByLabel("Another owner").fill(spare.address);
    await write(button(phone.page, "Add owner"));
    await chain.mint(currency, safe, usd(50));
  });

  await test.step("on a second device, the synced passkey is offered, finds its account and pays", async () => {
    const [passkey] = await phone.listPasskeys();
    await phone.close();
    phone = await openPhone(browser);
    await phone.addPasskey(passkey);
    await phone.page.goto(`${atLocalhost(baseURL)}/access/${accessId}`);
    expect([await continueWithPasskey(phone.page), await phone.countPasskeys()]).toEqual([safe, 1]);
    const atPhone = new AccessPage(phone.page);
    await expect(phone.page.getByRole("link", { name: "Add a second owner" })).toHaveCount(0);
    const before = await chain.client.getTransactionCount({ address: relayer });
    await phone.setWilling(false);
    expect(await failedWrite(atPhone.payButton)).toContain("You declined");
    await phone.setWilling(true);
    await atPhone.join();
    expect(await chain.client.getTransactionCount({ address: relayer })).toBe(before + 1);
    await phone.close();
  });

  await test.step("the second owner leaves after ten days, and takes the rest", async () => {
    await wallet.use(spare);
    await page.goto("/passkey");
    await page.getByLabel("The account's address").fill(safe);
    await snapshot(page, "passkey-recover");
    await button(page, "Open the account").click();
    await expect(page.getByRole("list", { name: "Owners" })).toBeVisible();

    const own = new AccessPage(page);
    await own.open(accessId);
    await own.begin("Leave");
    await chain.at((await connectionOf(chain, accessId, safe)).state.start + 10n * DAY);
    await own.confirm("Leave");
    await page.goto("/passkey");
    await page.getByLabel("Amount").fill("40");
    await page.getByLabel("Send to").fill(spare.address);
    await write(button(page, "Send"));
    expect([await chain.balance(currency, spare), await chain.balance(currency, safe)]).toEqual([
      usd(40),
      0n,
    ]);
  });
});

test("a passkey takes a free place, and signs a pass that the door takes", async ({
  visit,
  browser,
  chain,
  relayer,
  baseURL,
}) => {
  const holder = await chain.newAccount();
  const terms = { model: "oneTime", currency: ETH, price: 0n, duration: DAY, maxAdvance: 0n };
  const accessId = await mintWith(chain, holder, { roles: [{ id: 1, name: "Visitor", terms }] });
  const phone = await openPhone(browser);
  await phone.page.goto(`${atLocalhost(baseURL)}/access/${accessId}`);
  const safe = await continueWithPasskey(phone.page);
  const before = await chain.client.getTransactionCount({ address: relayer });
  await new AccessPage(phone.page).join();
  expect(await chain.client.getTransactionCount({ address: relayer })).toBeGreaterThan(before);
  expect((await connectionOf(chain, accessId, safe)).status).toBe("open");

  await phone.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(phone.page, "Show my pass").tap();
  await button(phone.page, "Copy the pass as text").tap();
  await snapshot(phone.page, "passkey-pass");
  const pass = await phone.page.evaluate(() => navigator.clipboard.readText());
  const door = await visit(holder);
  await door.goto(`/access/${accessId}/door`);
  await signIn(door);
  await expect(await scan(door, pass)).toContainText("Yes");
  await phone.close();
});

test("a passkey that its account could not check gets no account, until it signs as others do", async ({
  browser,
  chain,
  relayer,
  baseURL,
}) => {
  const phone = await openPhone(browser);
  const countSent = () => chain.client.getTransactionCount({ address: relayer });
  const before = await countSent();
  await phone.page.goto(`${atLocalhost(baseURL)}/access/1`);
  await sortClientData(phone);
  for (const way of ["Make a new one", "Continue with a passkey"]) {
    const refusal = phone.page.getByText("signs in a form that its account can't check");
    await button(phone.page, way).tap();
    await expect(button(phone.page, "Make a new one")).toBeEnabled();
    await expect(refusal).toBeVisible();
  }
  await snapshot(phone.page, "passkey-refused");
  expect([await countSent(), await phone.countPasskeys()]).toEqual([before, 1]);

  // The reload stands for an update of its manager. The passkey is found, though it has no account yet.
  await phone.page.reload();
  await continueWithPasskey(phone.page, "I already have one");
  await phone.page.goto(`${atLocalhost(baseURL)}/me`);
  await signIn(phone.page);
  expect(await phone.countPasskeys()).toBe(1);
  await phone.close();
});
