import { joinAs } from "@/e2e/access/setup";
import { button, mintClub, signIn } from "@/e2e/gate/setup";
import { expect, test } from "@/e2e/support/fixtures";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";

test("the served check route answers, with its headers", async ({ request, chain }) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const accessId = await mintClub(chain, holder);
  const until = Number(await chain.timeOf(await joinAs(chain, member, accessId))) + 2 * 86_400;

  const ask = (account: string) => request.get(`/api/access/${accessId}/check?account=${account}`);
  const answer = await ask(member.address);
  expect(await answer.json()).toEqual({ connected: true, role: 1, until });
  expect(answer.headers()).toMatchObject({
    "content-type": "application/json",
    "cache-control": "no-store",
    "access-control-allow-origin": "*",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
  });
  expect((await (await ask(holder.address)).json()).connected).toBe(false);
  expect((await ask("0x12")).status()).toBe(400);
  expect((await ask("0".repeat(2_000))).status()).toBe(414);
  expect((await request.post(`/api/access/${accessId}/check?account=`)).status()).toBe(405);
});

test("a demo wallet signs in and shows a pass, also at localhost", async ({ page, chain }) => {
  const card = page.getByRole("region", { name: "For members" });
  const member = DEMO_ACCOUNTS.find(({ name }) => name === "Newcomer")!;
  const accessId = await mintClub(chain, await chain.newAccount());
  await joinAs(chain, member.address, accessId, 2);

  await page.goto(`${chain.stack.url.replace("127.0.0.1", "localhost")}/access/${accessId}`);
  await page.getByLabel("Demo wallet").selectOption({ label: member.name });
  await signIn(page);
  await expect(card).toContainText("Nothing has been shared yet.");
  await button(page, "Show my pass").click();
  await expect(page.getByRole("img", { name: "Your pass, as a QR code" })).toBeVisible();
});
