import { AccessPage } from "@/e2e/access/accessPage";
import { DAY, joinAs } from "@/e2e/access/setup";
import { button, mintClub, signIn } from "@/e2e/gate/setup";
import { blockIndexer, expect, snapshot, test } from "@/e2e/support/fixtures";
import { transferAccess } from "@/lib/access";

const WELCOME = `# Welcome, night owl

The side door opens with **4902**. See [the house rules](https://example.com/rules).

- Quiet after two
- Last one out turns off the lights

| Night | Opens |
| ----- | ----- |
| Friday | 21:00 |`;

const MARKUP = `
<script>window.wasRun = true</script>

<img src=x onerror="window.wasRun = true"> [run](javascript:window.wasRun=true) [plain](http://example.com) ![picture](http://example.com/a.png)`;

test("content goes only to its role, while connected, and to the current holder", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, member, friendOwner, buyer] = await Promise.all(
    [1, 2, 3, 4].map(() => chain.newAccount()),
  );
  const accessId = await mintClub(chain, holder);
  const route = `/api/access/${accessId}/content`;
  const statusWith = async (cookies) => {
    const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
    return (await fetch(chain.stack.url + route, { headers: { cookie } })).status;
  };
  /** Takes the session out of the browser, so that the next sign-in does not end it. */
  async function takeCookies() {
    const cookies = await page.context().cookies();
    await page.context().clearCookies();
    return cookies;
  }
  const text = page.getByLabel("Text", { exact: true });
  const saved = page.getByRole("status").filter({ hasText: /^Saved/ });
  const card = page.getByRole("region", { name: "For members" });

  await test.step("the holder writes, and no failure loses the edit", async () => {
    await wallet.use(holder);
    await page.goto(`/access/${accessId}/manage?tab=content`);
    wallet.rejectNext();
    await button(page, "Sign in").click();
    await expect(page.getByText("You declined the request")).toBeVisible();
    await signIn(page);
    expect(await page.evaluate(() => document.cookie)).not.toContain("latchkey");

    await text.fill(WELCOME);
    await button(page, "Add a link").click();
    const link = page.getByRole("textbox", { name: "Link 1" });
    await link.fill("http://example.com/chat");
    await expect(button(page, "Save")).toHaveAccessibleDescription("Fix link 1.");
    await link.fill("https://example.com/chat");
    await page.getByLabel("Label").fill("Members' chat");

    await page.route(`**${route}/1`, (request) => request.abort(), { times: 1 });
    await button(page, "Save").click();
    await expect(page.getByText("Not saved.")).toBeVisible();
    await page.reload();
    await expect(text).toHaveValue(WELCOME);
    await page.context().clearCookies();
    await button(page, "Save").click();
    await signIn(page);
    await button(page, "Save").click();
    await expect(saved).toBeVisible();
    await snapshot(page, "gate-editor");

    await page.getByLabel("Role", { exact: true }).selectOption("Friend");
    await text.fill(`Friends only.${MARKUP}`);
    await page.request.put(`${route}/2`, {
      headers: { origin: chain.stack.url },
      data: { markdown: "From another device", links: [], revision: 0 },
    });
    await button(page, "Save").click();
    const other = page.getByRole("region", { name: "The other version" });
    await expect(other).toContainText("From another device");
    await snapshot(page, "gate-conflict");
    await button(page, "Replace it with mine").click();
    await expect(saved).toBeVisible();
  });
  const holderCookies = await takeCookies();

  await test.step("a member joins, signs in and reads, until the stream runs out", async () => {
    await wallet.use(member);
    await page.goto(`/access/${accessId}`);
    await new AccessPage(page).join({ prepay: "0.02" });
    await expect(button(card, "Sign in")).toBeVisible();
    await signIn(page);
    await expect(card.getByRole("heading", { name: "Welcome, night owl" })).toBeVisible();
    await expect(card.getByRole("link", { name: "Members' chat" })).toHaveAttribute(
      "href",
      "https://example.com/chat",
    );
    await snapshot(page, "gate-member");

    const cookies = await page.context().cookies();
    expect(await statusWith(cookies)).toBe(200);
    await chain.skip(2n * DAY);
    expect(await statusWith(cookies)).toBe(403);
    await expect(card).toBeHidden();
  });

  await test.step("a Safe in the other role gets only its own, and markup stays text", async () => {
    const safe = await wallet.useSafe(friendOwner);
    await chain.node.impersonateAccount({ address: safe.address });
    await joinAs(chain, safe.address, accessId, 2);
    await blockIndexer(page);
    await page.reload();
    await signIn(page);
    await expect(card).toContainText("<script>window.wasRun = true</script>");
    await expect(card.locator("a, img, script")).toHaveCount(0);
    await card.getByText("run", { exact: true }).click();
    expect(await page.evaluate(() => window["wasRun"])).toBeUndefined();
    expect(await (await page.request.get(route)).text()).not.toContain("night owl");

    const cookies = await page.context().cookies();
    await page.getByRole("banner").getByRole("button", { name: /0x/ }).click();
    await button(page, "Sign out").click();
    await page.keyboard.press("Escape");
    await expect(button(card, "Sign in")).toBeVisible();
    expect(await statusWith(cookies)).toBe(401);
  });

  await test.step("a former holder gets nothing", async () => {
    expect(await statusWith(holderCookies)).toBe(200);
    const transfer = { contracts: chain.contracts, accessId, from: holder.address };
    await chain.send(holder, transferAccess({ ...transfer, to: buyer.address }));
    expect(await statusWith(holderCookies)).toBe(403);
  });
});

test("the demo's content and a session outlast a restart of the server", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const accessId = await mintClub(chain, holder);
  await joinAs(chain, member, accessId, 2);
  await joinAs(chain, member, 2n);
  const card = page.getByRole("region", { name: "For members" });
  const write = (role, markdown) =>
    page.request.put(`/api/access/${accessId}/content/${role}`, {
      headers: { origin: chain.stack.url },
      data: { markdown, links: [], revision: 0 },
    });

  await wallet.use(holder);
  await page.goto(`/access/${accessId}/door`);
  await signIn(page);
  // Nested this deep, it overflows the Markdown parser's stack.
  const text = `A long read.\n\n${">".repeat(5_000)} Still here`;
  expect((await write(2, text)).status()).toBe(200);
  await wallet.use(member);
  await page.goto("/access/2");
  await signIn(page);
  await expect(card).toContainText("Welcome to Foundry Street");

  await page.goto("about:blank");
  await chain.stack.restart("web");
  await page.goto(`/access/${accessId}`);
  await button(card, "Read all of it").click();
  await expect(page.getByRole("dialog")).toContainText("Still here");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("region", { name: "Your connection" })).toBeVisible();
});
