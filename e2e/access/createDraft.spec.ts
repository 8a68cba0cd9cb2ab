import { CreatePage } from "@/e2e/access/createPage";
import { accessOf, HOUR, usd } from "@/e2e/access/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { getAccessCount } from "@/lib/access";
import { splitMint } from "@/lib/create/splitMint";

test("mistakes are named, and the draft outlives a reload, a rejection and a slow mint", async ({
  page,
  chain,
  wallet,
}) => {
  const holder = await chain.newAccount();
  const form = new CreatePage(page);
  const expectNote = (label: string, note: string | RegExp) =>
    expect(form.field(label)).toHaveAccessibleDescription(note);

  await form.open("Rental");
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
  await snapshot(page, "create-empty");
  await form.button("Connect to create").click();
  await expect(form.summary).toContainText("3 fields need your attention");
  await expect(form.field("Name")).toBeFocused();
  await expectNote("Name", "Give it a name.");

  await wallet.use(holder);
  await form.unfold("Deadlines and disputes");
  await form.fill({
    ...{
      Name: "Lake cabin",
      "Or link to a picture": "http://localhost/a.png",
      "Role name": "é".repeat(33),
    },
    ...{ "Paid at the start": "-5", Deposit: "0.0000001", "Time to review": [30, "minutes"] },
    ...{
      "Member's share if it is not resolved": "101",
      Arbiter: holder.address,
      "Seats in all": "2.5",
    },
  });
  await page.reload();
  await expectNote("Or link to a picture", /starts with https/);
  await expectNote("Role name", /counts as 66 characters, and the limit is 64/);
  await expectNote("Paid at the start", "An amount can't be negative.");
  await expectNote("Deposit", "Too many decimal places: use at most 6.");
  await expectNote("Time to review", "Use at least 1 hour.");
  await expectNote("Member's share if it is not resolved", "Use at most 100%.");
  await expectNote("Arbiter", /You can't be the arbiter/);
  await expectNote("Seats in all", /Use a whole number/);
  await form.createButton.click();
  await expect(form.summary).toContainText("8 fields need your attention");
  await snapshot(page, "create-mistakes");

  await form.fill({
    ...{
      "Or link to a picture": "",
      "Role name": "Week",
      "Paid at the start": "5,25",
      Deposit: "50",
    },
    ...{
      "Time to review": [2, "hours"],
      "Member's share if it is not resolved": "25",
      Arbiter: "",
      "Seats in all": "1",
    },
  });
  await form.chooseTemplate("Pass");
  await form.chooseTemplate("Rental");

  // A mistake in a role that is closed is brought into view.
  await form.button("Add a role").click();
  await form.button("Copy role 1").click();
  await form.button("Remove role 2").click();
  await form.roles.getByRole("button", { name: /^Week/ }).click();
  await form.createButton.click();
  await expect(form.field("Role name")).toBeFocused();
  await expectNote("Role name", "Give it a name.");
  await form.button("Remove role 2").click();
  expect(wallet.sent).toEqual([]);

  wallet.rejectNext();
  await failedWrite(form.createButton);
  await expect(form.field("Paid at the start")).toHaveValue("5,25");

  const count = await getAccessCount(chain.client, chain);
  const isMining = () => expect(page.getByText("Waiting for the network")).toBeVisible();
  wallet.holdNext();
  const accessId = await form.create(async () => {
    await isMining();
    await page.reload();
    await expect(form.summary).toContainText("Waiting for the network");
    await wallet.release();
  });
  expect(accessId).toBe(count + 1n);
  expect((await accessOf(chain, accessId)).roles).toMatchObject([
    {
      name: "Week",
      terms: {
        startAmount: 5_250_000n,
        deposit: usd(50),
        disputes: { reviewWindow: 2n * HOUR, fallbackToMemberBps: 2_500n },
      },
    },
  ]);

  await form.open();
  await expect(form.field("Name")).toHaveValue("");
  await form.fill({ Name: "Second thoughts" });
  await form.button("Start over").click();
  await form.button("Delete the draft").click();
  await form.button("Show all options").click();
  await expect(form.field("Name")).toHaveValue("");
});

test("roles that don't fit in the mint are added after it", async ({ page, chain, wallet }) => {
  const form = new CreatePage(page);
  const holder = await chain.newAccount();
  await wallet.use(holder);
  await form.open();
  await form.fill({ Name: "Stadium", Price: "12" });

  // A few more roles than fit, whatever a role costs.
  const { contracts, client } = chain;
  const terms = {
    model: "oneTime",
    currency: contracts.DemoDollar,
    price: usd(12),
    duration: 0n,
    maxAdvance: 0n,
  };
  const settings = { accessibility: "public", fungibleConnections: true, maxConnections: 0 };
  const most = Array.from({ length: 255 }, (_, index) => ({ id: index + 1, name: "Block", terms }));
  const { first } = await splitMint(
    { client, account: holder.address },
    { contracts, uri: "", settings, roles: most },
  );
  const count = first.roles.length + 3;

  // Typing them would take minutes, so the first is copied in the stored draft.
  await page.evaluate(
    ([key, length]) => {
      const { version, value } = JSON.parse(sessionStorage.getItem(key)!);
      const roles = Array.from({ length }, (_, index) => ({
        ...value.roles[0],
        name: `Block ${index + 1}`,
      }));
      sessionStorage.setItem(key, JSON.stringify({ version, value: { ...value, roles } }));
    },
    [`latchkey.draft.access.${chain.deployment.chainId}`, count] as const,
  );
  await page.reload();
  await expect(form.summary).toContainText("This may take more than one transaction");
  await write(form.createButton);

  await page.reload();
  await snapshot(page, "create-remaining");
  await write(page.getByRole("button", { name: /^Add \d+ roles?$/ }));
  await form.button("Manage it").click();
  const { roles } = await accessOf(chain, await form.createdId());
  expect(roles).toHaveLength(count);
  expect(roles.at(-1)).toMatchObject({
    id: count,
    name: `Block ${count}`,
    terms: { price: usd(12) },
  });
});
