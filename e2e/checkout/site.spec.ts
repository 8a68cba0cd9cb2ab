import { once } from "node:events";
import { createServer } from "node:http";

import { erc721Abi } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { connectionOf, DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { encodeAccessUri, leave, setRole } from "@/lib/access";
import { ETH } from "@/lib/chain/call";

const roles = [
  {
    id: 1,
    name: "Guest",
    terms: {
      model: "oneTime",
      currency: ETH,
      price: 25n * 10n ** 16n,
      duration: 30n * DAY,
      maxAdvance: 0n,
    },
  },
];

test("a button on the seller's own site leads through checkout and back, and an unlisted address is not followed", async ({
  page,
  wallet,
  visit,
  chain,
  relayer,
}) => {
  let html = "";
  const shop = createServer((request, response) =>
    response
      .writeHead(200, { "content-type": "text/html" })
      .end(request.url === "/" ? html : "<h1>Thank you</h1>"),
  );
  await once(shop.listen(0, "127.0.0.1"), "listening");
  const site = `http://127.0.0.1:${shop.address().port}`;
  const [holder, buyer, other] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(100) }),
  ];
  const accessId = await mintWith(chain, holder, { roles });

  await wallet.use(holder);
  await page.goto(`/access/${accessId}/manage?tab=site`);
  await signIn(page);
  await page.getByLabel("Return address").fill(`${site}/thanks`);
  await button(page, "Add the address").click();
  html = await page.getByLabel(/^HTML for/).inputValue();
  await write(button(page, "Create the address"));
  const badge = await page.getByLabel("The address", { exact: true }).inputValue();
  await snapshot(page, "your-site");

  const atBuyer = new AccessPage(await visit(buyer));
  await atBuyer.page.goto(site);
  await atBuyer.page.getByRole("link", { name: "Join" }).click();
  await expect(atBuyer.page.getByText("After checkout you go back to")).toBeVisible();
  await atBuyer.payButton.click();
  await atBuyer.page.waitForURL(`${site}/thanks?access=${accessId}&account=${buyer.address}`);
  expect(
    await chain.client.readContract({
      address: badge,
      abi: erc721Abi,
      functionName: "balanceOf",
      args: [buyer.address],
    }),
  ).toBe(1n);

  await wallet.use(other);
  await page.goto(`/access/${accessId}?return=${site}/elsewhere`);
  await expect(page.getByText("that the holder has not listed")).toBeVisible();
  await new AccessPage(page).join();
  await expect(page).toHaveURL(new RegExp(`/access/${accessId}`));

  await test.step("a buyer who declines the renewal pays nothing, and can go on without it", async () => {
    const { client, contracts } = chain;
    for (const id of [2, 3]) {
      const terms = { ...roles[0].terms, currency: contracts.DemoDollar, price: usd(id * 10) };
      const role = { id, name: `Plan ${id}`, terms, options: { plan: true } };
      await chain.send(holder, setRole({ contracts, accessId, role }));
    }
    const ref = { contracts, accessId };
    await chain.send(other, leave({ ...ref, account: other.address }));
    await joinAs(chain, other, accessId, 2);
    const sent = await client.getTransactionCount({ address: relayer });
    wallet.onNextPrompt(async () => {});
    wallet.rejectNext();

    const view = new AccessPage(page);
    await page.goto(`/access/${accessId}?role=3&return=${site}/thanks`);
    await button(page, /^Change (role|plan)$/).click();
    await expect(view.checkout.getByLabel("Renew automatically")).toBeChecked();
    await failedWrite(view.payButton);
    expect((await connectionOf(chain, accessId, other)).role).toBe(2);
    await view.checkout.getByLabel("Renew automatically").uncheck();
    await view.payButton.click();
    await page.waitForURL(`${site}/thanks?access=${accessId}&account=${other.address}`);
    expect(await client.getTransactionCount({ address: relayer })).toBe(sent);
  });
  shop.close().closeAllConnections();
});

test("an access's link shows its name, price and card with no script, and is in the sitemap", async ({
  browser,
  request,
  chain,
  baseURL,
}) => {
  const holder = await chain.newAccount();
  const name = 'Tea & "<b>cake</b>"';
  const accessId = await mintWith(chain, holder, {
    roles,
    uri: encodeAccessUri({ name, description: "At four." }),
  });
  const closed = await mintWith(chain, holder, { roles, settings: { accessibility: "private" } });

  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`/access/${accessId}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText(
    "Guest0.25 ETH for 30 days",
  );
  const card = (property) =>
    page.locator(`head meta[property="og:${property}"]`).getAttribute("content");
  expect([await card("title"), await card("description")]).toEqual([
    name,
    "0.25 ETH for 30 days · At four.",
  ]);
  expect((await request.get(await card("image"))).headers()["content-type"]).toBe("image/png");
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: "test-results/screenshots/access-still-desktop-light.png" });
  await page.close();

  expect((await request.get("/access/999999")).status()).toBe(404);
  expect((await (await request.get("/robots.txt")).text()).split("\n")).toEqual(
    expect.arrayContaining([
      `Sitemap: ${baseURL}/sitemap.xml`,
      "Allow: /api/access/*/calendar.ics",
      "Allow: /api/me/deadlines.ics",
    ]),
  );
  const sitemap = async () => (await request.get("/sitemap.xml")).text();
  await expect.poll(sitemap).toContain(`<loc>${baseURL}/access/${accessId}</loc>`);
  expect(await sitemap()).not.toContain(`/access/${closed}<`);
});
