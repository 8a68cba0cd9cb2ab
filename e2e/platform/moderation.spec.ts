import { parseEther, stringify } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import { AccessPage } from "@/e2e/access/accessPage";
import { DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { mintLetters } from "@/e2e/people/setup";
import type { Chain, Sender } from "@/e2e/support/chain";
import { expect, snapshot } from "@/e2e/support/fixtures";
import { test } from "@/e2e/support/ownServers";
import { leave } from "@/lib/access/moves";
import { signCall } from "@/lib/relay/signCall";

const SCAM = "Support: verify your wallet";

async function mintScam(chain: Chain, holder: Sender) {
  const terms = {
    model: "stream",
    currency: chain.contracts.DemoDollar,
    rate: usd(1),
    period: 1_000n * DAY,
    minimum: usd(10),
  };
  return mintWith(chain, holder, { name: SCAM, roles: [{ id: 1, name: "Verify now", terms }] });
}

test("with SELLERS set, a stranger's access is on no page or list and gets no gas, and its member leaves with their money", async ({
  visit,
  chain,
  startServer,
}) => {
  const { contracts } = chain;
  const [seller, stranger, member] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(10) }),
  ];
  const [own, scam] = [
    await mintLetters(chain, seller, { Monthly: 5 }, "Our own letters"),
    await mintScam(chain, stranger),
  ];
  await joinAs(chain, member, scam);
  const key = generatePrivateKey();
  await chain.node.setBalance({ address: privateKeyToAddress(key), value: parseEther("1") });
  const { url } = await startServer({
    SELLERS: seller.address,
    RELAYER_PRIVATE_KEY: key,
    TERMS_URL: "https://site.example/terms",
    PRIVACY_URL: "https://site.example/privacy",
  });
  const page = await visit(member, { baseURL: url });
  const view = new AccessPage(page);

  await page.goto("/?sort=newest");
  await expect(page.getByRole("list", { name: "Accesses" }).getByRole("heading")).toHaveText([
    "Our own letters",
  ]);
  await view.open(own);
  await expect(view.checkout.getByRole("link", { name: "This site's terms" })).toHaveAttribute(
    "href",
    "https://site.example/terms",
  );
  await expect(page.getByRole("contentinfo").getByRole("link", { name: "Privacy" })).toBeVisible();
  for (const path of [
    `/access/${scam}`,
    `/access/${scam}/door`,
    "/sitemap.xml",
    `/api/index/accounts/${member.address}/connections`,
    `/api/index/accesses/${scam}/activity`,
  ])
    expect(await (await page.request.get(path)).text(), path).not.toMatch(
      new RegExp(`${SCAM}|Verify now|/access/${scam}</loc>`),
    );

  const signed = await signCall(chain.walletOf(member), {
    contracts,
    call: leave({ contracts, accessId: scam, account: member.address }),
  });
  const relayed = await page.request.post("/api/relay", {
    data: JSON.parse(stringify(signed)),
    headers: { origin: url },
  });
  expect([relayed.status(), (await relayed.json()).error]).toEqual([
    402,
    "This site pays no network fees for this access.",
  ]);

  await page.goto("/me");
  await page.getByRole("link", { name: new RegExp(`Access #${scam}`) }).click();
  await expect(view.connection).toBeVisible();
  await expect(page.locator("main")).not.toContainText(/verify|Top up/i);
  await snapshot(page, "moderation-way-out");
  await view.leave();
  expect(await chain.balance(contracts.DemoDollar, member)).toBeGreaterThan(usd(9.99));
});

test("on an open server, an admin hides an access that a visitor reported", async ({
  page,
  wallet,
  chain,
}) => {
  const scam = await mintScam(chain, await chain.newAccount());
  const isListed = async () =>
    (await (await page.request.get(`/api/index/accesses?id=${scam}`)).json()).items.length > 0;
  await expect.poll(isListed).toBe(true);
  await page.goto(`/access/${scam}`);
  await button(page, "Report this page").click();
  await page.getByLabel("What is wrong with it?").fill("It pretends to be <support>.");
  await button(page, "Send the report").click();
  await expect(page.getByText("Your report is sent.")).toBeVisible();

  await wallet.use(chain.deployer);
  await page.goto("/me");
  await page.getByRole("link", { name: "Reports" }).click();
  await page.waitForURL("/admin");
  await signIn(page);
  await expect(page.getByRole("region", { name: `Access ${scam}` })).toContainText(
    "It pretends to be <support>.",
  );
  await snapshot(page, "moderation-reports");
  await button(page, "Hide it").click();
  await button(page, "Show again").waitFor();
  expect(await isListed()).toBe(false);

  await test.step("a pasted link outlasts a change of the list and a failure", async () => {
    const [field, link] = [page.getByLabel("Link to an access"), `/access/${scam}`];
    await field.fill(link);
    await button(page, "Show again").click();
    await expect(button(page, "Show again")).toBeHidden();
    let isDown = true;
    await page.route("**/api/hidden/**", (route) => (isDown ? route.abort() : route.fallback()));
    await button(page, "Hide this one").click();
    await expect(page.getByText("We can't reach the server.")).toBeVisible();
    await expect(field).toHaveValue(link);
    isDown = false;
    await button(page, "Hide this one").click();
    await expect(field).toHaveValue("");
    expect(await isListed()).toBe(false);
  });

  await page.goto(`/access/${scam}`);
  await expect(
    page.getByRole("heading", { name: "This site does not serve this access" }),
  ).toBeVisible();
  await expect(page).not.toHaveTitle(/verify/);
});
