// Models 3, 4 and 5 from creation to the last payout, once in agreement and once not.
// The agreeing runs create the access on its page, and the others through the chain.
import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage, type Entries } from "@/e2e/access/createPage";
import { connectionOf, DAY, HOUR, mintWith, usd } from "@/e2e/access/setup";
import { expect, snapshot, test as base, write } from "@/e2e/support/fixtures";
import { acceptTerms, depositBond, getFreeBond, getOffer } from "@/lib/access";
import type { Terms } from "@/lib/trust";

const FUNDS = 1_000;
const RENTAL: Entries = { "Paid at the start": "50", Deposit: "200", "Lasts for": [7, "days"] };

/** Three wallets. The member and the third party start with 1,000 dollars, and the holder with none. */
async function castParties({ page, chain, wallet }) {
  const currency = chain.contracts.DemoDollar;
  const holder = await chain.newAccount();
  const member = await chain.newAccount({ dollars: usd(FUNDS) });
  const agent = await chain.newAccount({ dollars: usd(FUNDS) });
  const view = new AccessPage(page);
  const held = () => chain.balance(currency, chain.contracts.AccessRegistry);
  const heldBefore = await held();

  async function visit(account, name: "Me" | "Desk") {
    await wallet.use(account);
    const menu = page.getByRole("navigation", { name: "Main" });
    if (name === "Desk") await menu.getByRole("button", { name: "Tools" }).click();
    await menu.getByRole("link", { name: new RegExp(`^${name}\\b`) }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  }

  return {
    ...{ currency, holder, member, agent, view, visit },
    disputes: {
      ...{ reviewWindow: 3n * DAY, disputeWindow: 10n * DAY, fallbackToMemberBps: 2_500n },
      ...{ arbiter: agent.address, arbiterFeeBps: 500n },
    },
    mint: (terms: Terms) => mintWith(chain, holder, { roles: [{ id: 1, name: "Client", terms }] }),

    /** The holder makes the access on its page, from a template. */
    async create(template: string, entries: Entries, stages: Entries[] = []) {
      const form = new CreatePage(page);
      await wallet.use(holder);
      await form.open(template);
      await form.fill({ Name: "Test access", ...entries });
      await form.setStages(stages);
      return form.create();
    },

    /** Opens the access as its member, who joins. The page then shows that connection to anyone. */
    async join(accessId: bigint, total: string) {
      await wallet.use(member);
      await view.open(accessId, member);
      await expect(view.payButton).toHaveText(`Pay ${total}`);
      await view.join();
    },

    /** Follows an item in the account's "Needs you". */
    async follow(account, need: string) {
      await visit(account, "Me");
      const needs = page.getByRole("region", { name: "Needs you" });
      await needs.getByRole("listitem").filter({ hasText: need }).getByRole("link").click();
    },

    /** Each withdraws what waits for them. Then the wallets hold exactly this, and the registry nothing. */
    async expectPayout(
      withdrawers,
      gains: Record<"holder" | "member" | "agent", number>,
      bond = 0,
    ) {
      for (const account of withdrawers) {
        await visit(account, "Me");
        await view.withdraw();
      }
      const balances = await Promise.all(
        [holder, member, agent].map((one) => chain.balance(currency, one)),
      );
      expect(balances).toEqual([gains.holder, FUNDS + gains.member, FUNDS + gains.agent].map(usd));
      expect((await held()) - heldBefore).toBe(usd(bond));
    },
  };
}

const test = base.extend<{ cast: Awaited<ReturnType<typeof castParties>> }>({
  cast: async ({ page, chain, wallet }, use) => use(await castParties({ page, chain, wallet })),
});

const stagesOf = ({ currency, disputes }): Terms => ({
  ...{ model: "stages", currency, disputes, fundingWindow: 7n * DAY, maxAdvance: 0n },
  stages: [
    { name: "Sketch", amount: usd(100), deliveryWindow: 5n * DAY },
    { name: "Draft", amount: usd(200), deliveryWindow: 5n * DAY },
    { name: "Final", amount: usd(300), deliveryWindow: 5n * DAY },
  ],
});

const depositOf = ({ currency, disputes }, dueTo: "holder" | "member"): Terms => ({
  ...{ model: "deposit", currency, disputes, dueTo, maxAdvance: 0n },
  ...{ startAmount: usd(50), deposit: usd(200), duration: 7n * DAY },
});

const operatedOf = ({ currency, agent }): Terms => ({
  ...{ model: "operator", currency, price: usd(400), duration: 3n * DAY, operator: agent.address },
  ...{ commissionBps: 1_000n, coverBps: 2_000n, decisionWindow: 7n * DAY, maxAdvance: 0n },
});

test("stages, agreed", async ({ page, chain, wallet, cast }) => {
  const { holder, member, view } = cast;
  const accessId = await cast.create("Project", {}, [
    { "What you deliver": "Sketch", Price: "100" },
    { "What you deliver": "Draft", Price: "200" },
    { "What you deliver": "Final", Price: "300" },
  ]);
  await cast.join(accessId, "100 USD");
  await expect(view.connection).toContainText("Waiting for the freelancer to deliver “Sketch”");

  await cast.follow(holder, "Deliver “Sketch”");
  await view.act("Mark as delivered");
  await wallet.use(member);
  await expect(view.connection).toContainText(
    /Your move: review “Sketch”.*After that, the stage is released to the freelancer/,
  );
  await snapshot(page, "stages-review");
  await view.act("Approve and fund the next");

  await wallet.use(holder);
  await view.act("Mark as delivered");
  await wallet.use(member);
  await view.act("Approve only");
  await view.act("Fund this stage");
  await wallet.use(holder);
  await view.act("Mark as delivered");
  await wallet.use(member);
  await view.act("Approve");

  await expect(view.connection).toContainText("Every stage was released");
  expect((await connectionOf(chain, accessId, member))!.status).toBe("completed");
  await cast.expectPayout([holder], { holder: 600, member: -600, agent: 0 });
});

test("stages, through a silent review and the arbiter's ruling", async ({
  page,
  chain,
  wallet,
  cast,
}) => {
  const { holder, member, agent, view } = cast;
  await cast.join(await cast.mint(stagesOf(cast)), "100 USD");
  await wallet.use(holder);
  await view.act("Mark as delivered");
  await chain.skip(3n * DAY + HOUR);
  await expect(view.connection).toContainText("A deadline has passed100 USD is due to you");
  await view.settle();

  await wallet.use(member);
  await view.act("Fund this stage");
  await wallet.use(holder);
  await view.act("Mark as delivered");
  await wallet.use(member);
  await view.act("Open a dispute");
  await view.act("Offer a split", "180");

  await cast.visit(agent, "Desk");
  await page
    .getByRole("region", { name: "Cases" })
    .getByRole("link", { name: /200 USD held.*In dispute/ })
    .click();
  await expect(view.connection).toContainText(
    "Offer from the client: 180 USD to the client, 20 USD to the freelancer",
  );
  await view.begin("Give a ruling", "191");
  await expect(view.dialog.getByRole("button", { name: "Give a ruling" })).toBeDisabled();
  await view.dialog.getByLabel("The client's part").fill("120");
  await snapshot(page, "stages-ruling");
  await view.confirm("Give a ruling");

  // The fee is 5% of 200, which leaves the holder 70 on top of the first stage.
  await cast.expectPayout([holder, member, agent], { holder: 170, member: -180, agent: 10 });
});

test("a security deposit, agreed", async ({ chain, cast }) => {
  const { holder, member, view } = cast;
  await cast.join(await cast.create("Rental", RENTAL), "250 USD");
  await chain.skip(7n * DAY + HOUR);
  await cast.follow(holder, "Release or dispute the deposit");
  await view.act("Return the deposit");
  await cast.expectPayout([holder, member], { holder: 50, member: -50, agent: 0 });
});

test("a security deposit, through a dispute and an accepted offer", async ({
  page,
  chain,
  wallet,
  cast,
}) => {
  const { holder, member, view } = cast;
  await cast.join(await cast.mint(depositOf(cast, "member")), "250 USD");
  await view.leave();
  // The deposit stays held, and a new stay would be a second connection.
  await expect(view.payButton).toBeEnabled();

  await wallet.use(holder);
  await expect(
    view.connection.getByRole("button", { name: "Give it to the member" }),
  ).toBeVisible();
  await expect(view.connection.getByRole("button", { name: "Open a dispute" })).toBeHidden();
  await chain.skip(7n * DAY + HOUR);
  await view.act("Open a dispute");
  await view.act("Offer a split", "125,50");
  await cast.follow(member, "Resolve the dispute");
  await expect(view.connection).toContainText("125.50 USD to you, 74.50 USD to the holder");
  await snapshot(page, "deposit-dispute");
  await view.act("Accept the offer");
  await cast.expectPayout([holder], { holder: 124.5, member: -124.5, agent: 0 });
});

test("the rest of the price, agreed", async ({ chain, cast }) => {
  const accessId = await cast.create("Rental", { ...RENTAL, "The rest of the price": true });
  await cast.join(accessId, "250 USD");
  await chain.skip(7n * DAY + HOUR);
  await cast.view.act("Release the rest");
  await cast.expectPayout([cast.holder], { holder: 250, member: -250, agent: 0 });
});

test("the rest of the price, with an arbiter who never answers", async ({ chain, cast }) => {
  const { holder, member, view } = cast;
  await cast.join(await cast.mint(depositOf(cast, "holder")), "250 USD");
  await chain.skip(7n * DAY + HOUR);
  await view.act("Open a dispute");
  await expect(view.connection).toContainText(
    "After that, 25% goes to you and the rest to the holder",
  );
  await chain.skip(10n * DAY + HOUR);
  await cast.follow(member, "A deadline has passed");
  await view.settle();
  await cast.expectPayout([holder], { holder: 200, member: -200, agent: 0 });
});

test("an operator, who bonds, accepts and pays out in parts", async ({ page, wallet, cast }) => {
  const { holder, member, agent, view } = cast;
  const accessId = await cast.create("Managed booking", {
    Price: "400",
    Operator: agent.address,
    Commission: "10",
    Insurance: "20",
  });
  await wallet.use(member);
  await view.open(accessId);
  await expect(view.checkout).toContainText("The operator has not accepted these terms yet");

  await cast.follow(agent, "Decide whether to operate 1 role");
  await page.getByRole("button", { name: "Add to bond" }).click();
  await view.dialog.getByLabel("Currency").selectOption({ value: cast.currency });
  await view.dialog.getByLabel("Amount").fill("100");
  await view.confirm("Add to bond");
  await page.getByRole("button", { name: "Review terms" }).click();
  await view.dialog.getByLabel("Cover limit").fill("160");
  await expect(view.dialog).toContainText(/80 USD for each member.*enough for 2 members/);
  await snapshot(page, "desk-accept");
  await view.confirm("Accept these terms");
  await cast.join(accessId, "400 USD");

  await cast.visit(agent, "Desk");
  await expect(page.getByRole("table", { name: "Bond" })).toContainText("20 USD80 USD");
  await snapshot(page, "desk");
  await page.getByRole("region", { name: "Cases" }).getByRole("link").click();
  await view.act("Compensate the member", "30");
  await view.act("Refund the member", "100");
  await snapshot(page, "operator-case");
  await view.act("Release to the holder", "300");

  await cast.visit(agent, "Desk");
  await page.getByRole("table", { name: "Bond" }).getByRole("button", { name: "Withdraw" }).click();
  await expect(view.dialog).toContainText("Free: 70 USD");
  await view.dialog.getByRole("button", { name: "Use all" }).click();
  await view.confirm("Withdraw");
  await write(page.getByRole("button", { name: "Stop new joins" }));
  await expect(page.getByText("Not accepted")).toBeVisible();

  // The commission of 30 makes up for the claim.
  await cast.expectPayout([holder, member, agent], { holder: 270, member: -270, agent: 0 });
});

test("an operator who misses the deadline", async ({ page, chain, cast }) => {
  const { holder, member, agent, currency, view } = cast;
  const { client, contracts } = chain;
  const accessId = await cast.mint(operatedOf(cast));
  const offer = await getOffer(client, { contracts, accessId, role: 1 });
  await chain.send(agent, depositBond({ contracts, currency, amount: usd(100) }));
  await chain.send(agent, acceptTerms({ contracts, accessId, offer, coverLimit: usd(80) }));
  await cast.join(accessId, "400 USD");
  await expect(view.connection).toContainText(
    "Waiting for the operator to release or refund the payment",
  );

  await chain.skip(10n * DAY + HOUR);
  await cast.visit(holder, "Me");
  await expect(page.getByRole("region", { name: "Needs you" })).toContainText(
    "the cover goes to you",
  );
  await snapshot(page, "me");
  await cast.follow(holder, "A deadline has passed");
  await expect(view.connection).toContainText(
    "400 USD is due to the member. 80 USD of cover is due to you.",
  );
  await view.settle();

  await cast.expectPayout([holder, member], { holder: 80, member: 0, agent: -100 }, 20);
  expect(await getFreeBond(client, { contracts, operator: agent.address, currency })).toBe(usd(20));
});

test("an operator keeps the cover when the member gives up the payment", async ({
  page,
  chain,
  cast,
}) => {
  const { agent, currency, view } = cast;
  const { client, contracts } = chain;
  const accessId = await cast.mint(operatedOf(cast));
  const offer = await getOffer(client, { contracts, accessId, role: 1 });
  await chain.send(agent, depositBond({ contracts, currency, amount: usd(100) }));
  await chain.send(agent, acceptTerms({ contracts, accessId, offer, coverLimit: usd(80) }));
  await cast.join(accessId, "400 USD");
  await view.act("Give it to the holder");
  await expect(view.connection.getByRole("list", { name: "History" })).toContainText("given up");

  await cast.visit(agent, "Desk");
  await page.getByRole("region", { name: "Cases" }).getByRole("link").click();
  await expect(view.connection).toContainText("Your move: pay any claims, or free the cover");
  await view.act("Compensate the holder", "30");
  await snapshot(page, "operator-cover");
  await view.act("Free the cover");
  expect(await getFreeBond(client, { contracts, operator: agent.address, currency })).toBe(usd(70));
  await cast.visit(agent, "Desk");
  await expect(page.getByText("Nothing to decide")).toBeVisible();
});
