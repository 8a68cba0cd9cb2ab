import { parseEther, zeroAddress } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { ManagePage } from "@/e2e/access/managePage";
import { DAY, mintWith, usd } from "@/e2e/access/setup";
import { button, exportRows, signIn } from "@/e2e/gate/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { getHoldings } from "@/lib/access";
import { DOOR_AUDIENCE, signPass } from "@/lib/guard";

test("one account holds two connections, each with its own actions, history and rows", async ({
  page,
  chain,
  wallet,
}) => {
  const { client, contracts } = chain;
  const currency = contracts.DemoDollar;
  const [holder, member] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(200) }),
  ];
  const price = parseEther("0.5");
  const accessId = await mintWith(chain, holder, {
    name: "Harbour studio",
    roles: [
      {
        ...{ id: 1, name: "Membership" },
        terms: {
          model: "oneTime",
          currency: zeroAddress,
          price,
          duration: 30n * DAY,
          maxAdvance: 0n,
        },
      },
      {
        ...{ id: 2, name: "Desk" },
        terms: { model: "stream", currency, rate: usd(10), period: DAY, minimum: usd(70) },
      },
    ],
  });
  const holdings = () => getHoldings(client, { contracts, accessId, account: member.address });
  const [view, first, second] = [undefined, "1st", "2nd"].map((one) => new AccessPage(page, one));
  const historyOf = ({ connection }: AccessPage) =>
    connection.getByRole("list", { name: "History" }).getByRole("listitem");
  const manage = new ManagePage(page);
  const check = async (more = "") =>
    (
      await page.request.get(`/api/access/${accessId}/check?account=${member.address}${more}`)
    ).json();

  await test.step("the member adds a desk to a membership", async () => {
    await wallet.use(member);
    await view.open(accessId);
    await view.join();
    await button(page, "Add a connection").click();
    await expect(page.getByRole("radio")).toHaveCount(0);
    await snapshot(page, "several-add");
    await second.join();
    await expect(view.checkout).toBeHidden();
    await expect(button(page, "Add a connection")).toBeHidden();

    await first.act("Renew");
    await second.topUp("30");
    const spans = (await holdings()).map(({ state }) => state.end - state.start);
    expect(spans).toEqual([60n * DAY, 10n * DAY]);
    await expect(historyOf(first)).toHaveText([/^Renewed.*0.50 ETH/, /^Joined.*0.50 ETH/]);
    await expect(historyOf(second)).toHaveText([/^Topped up.*30 USD/, /^Joined.*70 USD/]);
    await snapshot(page, "several-access");
    expect([await check(), await check("&role=2")]).toMatchObject([{ role: 1 }, { role: 2 }]);
  });

  await test.step("/me lists both, and the first is left", async () => {
    await page.goto("/me");
    const links = page.getByRole("region", { name: "What you have joined" }).getByRole("link");
    await expect(links).toHaveCount(2);
    await snapshot(page, "several-me");
    await links.filter({ hasText: "Desk · 2nd connection" }).click();
    await expect(page.getByRole("heading", { name: /^Your \w+ connection$/ })).toHaveText([
      /2nd/,
      /1st/,
    ]);
    await first.leave();
    expect((await holdings()).map(({ status }) => status)).toEqual(["left", "open"]);
  });

  await test.step("the check route and the door let the second in", async () => {
    expect(await check()).toMatchObject({ connected: true, role: 2 });
    expect(await check("&role=1")).toMatchObject({ connected: false });
    const scope = { chainId: chain.deployment.chainId, contracts, accessId };
    const pass = await signPass(chain.walletOf(member), { ...scope, audience: DOOR_AUDIENCE });
    await wallet.use(holder);
    await page.goto(`/access/${accessId}/door`);
    await signIn(page);
    await page.getByLabel("Or paste a pass").fill(pass);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("status", { name: "Verdict" })).toHaveText(/Yes.*Desk/);
  });

  await test.step("the holder exports both, withdraws the second's flow and removes it", async () => {
    await manage.open(accessId);
    expect(await exportRows(page, "payments")).toMatchObject([
      { Kind: "join", "Paid in": "0.5", "Connection number": "0" },
      { Kind: "join", "Paid in": "70", "Connection number": "1" },
      { Kind: "renew", "Paid in": "0.5", "Connection number": "0" },
      { Kind: "topUp", "Paid in": "30", "Connection number": "1" },
    ]);
    const { start } = (await holdings())[1].state;
    wallet.onNextPrompt(() => chain.at(start + 2n * DAY));
    await manage.withdraw("USD");
    expect(await chain.balance(currency, holder)).toBe(usd(20));

    await manage.tab("Members").click();
    expect(await exportRows(page, "members")).toMatchObject([
      { Account: member.address, Role: "Membership", Status: "left", "Connection number": "0" },
      { Account: member.address, Role: "Desk", Status: "active", "Connection number": "1" },
    ]);
    await expect(manage.row("Members", member)).toHaveCount(2);
    await snapshot(page, "several-members");
    await manage.button("Open", manage.rows("Members").filter({ hasText: "Desk" })).click();
    await second.begin("Remove member");
    await expect(second.dialog).toContainText(/Desk.* · 2nd connection/);
    await expect(second.dialog).toContainText("If it would cost you more than is shown here");
    await second.confirm("Remove and refund");
    expect((await holdings()).map(({ status }) => status)).toEqual(["left", "removed"]);
    await snapshot(page, "several-member");
  });
});
