import { AccessPage } from "@/e2e/access/accessPage";
import { joinAs } from "@/e2e/access/setup";
import { mintEvent } from "@/e2e/events/setup";
import { button, scan, signIn } from "@/e2e/gate/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";

test("a used pass says so, and can't be sent to a friend", async ({
  page,
  visit,
  wallet,
  chain,
}) => {
  const [organiser, buyer] = [await chain.newAccount(), await chain.newAccount()];
  const { accessId, date } = await mintEvent(chain, organiser, 5);
  await joinAs(chain, buyer, accessId);
  await chain.at(BigInt(date.startsAt));
  await chain.node.mine({ blocks: 1 });

  await wallet.use(buyer);
  await page.goto(`/access/${accessId}/tickets`);
  const passes = page.waitForResponse(`**/api/access/${accessId}/tickets`);
  await signIn(page);
  const [{ pass }] = (await (await passes).json()).items;
  const door = await visit(organiser);
  await door.goto(`/access/${accessId}/door`);
  await signIn(door);
  await expect(await scan(door, pass)).toContainText("Yes");

  await page.reload();
  await expect(page.getByText("This ticket was used on")).toBeVisible();
  await snapshot(page, "event-pass-used");
  await new AccessPage(page).open(accessId);
  await button(page, "Send to a friend").click();
  await expect(page.getByText("has a link, or has been used")).toBeVisible();
  await expect(button(page, "Make a link")).toBeHidden();
});
