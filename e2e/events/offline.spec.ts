import type { Page } from "@playwright/test";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { HOUR } from "@/e2e/access/setup";
import { button, scan, signIn } from "@/e2e/gate/setup";
import { giveContact, mintGathering } from "@/e2e/people/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { encodeTicketPass } from "@/lib/door/ticketPass";

/** What this browser keeps for doors. */
const keptLists = (page: Page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open("latchkey");
        opening.onsuccess = () => {
          const counting = opening.result.transaction("session").objectStore("session").count();
          counting.onsuccess = () => resolve(counting.result);
        };
      }),
  );

test("two doors lose the network, one is reloaded, and the organiser later sees every entry and the ticket that both let in", async ({
  page,
  wallet,
  visit,
  chain,
}) => {
  const [organiser, steward, buyer] = [
    await chain.newAccount(),
    await chain.newAccount({ eth: 0n }),
    await chain.newAccount(),
  ];
  const accessId = await mintGathering(chain, organiser, { inSeconds: HOUR });
  const [manage, view] = [new ManagePage(page), new AccessPage(page)];

  await wallet.use(buyer);
  await view.open(accessId);
  await view.checkout.getByLabel("Tickets").selectOption("4");
  await giveContact(page, "Queue Jumper");
  await write(button(page, "Get free tickets"));
  const headers = { origin: new URL(page.url()).origin };
  const passes = (
    await (await page.request.post(`/api/access/${accessId}/tickets`, { headers })).json()
  ).items.map(({ pass }) => pass);
  await chain.skip(HOUR);

  await wallet.use(organiser);
  await manage.open(accessId, "team");
  await signIn(page);
  await new CreatePage(page).fill({ Name: "North gate", Address: steward.address });
  await button(page, "Add to the team").click();
  await manage.tab("Door").click();
  await page.getByRole("link", { name: "Open the door page" }).click();
  const gate = await visit(steward);
  await gate.goto(`/access/${accessId}/door`);
  await signIn(gate);

  for (const door of [page, gate]) {
    await expect(door.getByRole("status", { name: "List" })).toContainText(
      /4 guests.*works with no network/,
    );
    // Playwright's offline switch does not reach a service worker's own requests.
    await door.context().route("**/*", (route) => route.abort());
    await door.context().setOffline(true);
  }
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.clearBrowserCache");
  await expect(await scan(page, passes[0])).toHaveText(/^Yes.*Queue Jumper.*Ticket typeStanding/);
  await expectJobWords(page);
  await page.evaluate(() => location.reload());
  await expect(page.getByRole("status", { name: "List" })).toContainText(
    /No network.*1 entry waits/,
  );

  await expect(await scan(page, passes[0])).toHaveText(/^NoThis ticket has been used/);
  await expect(await scan(page, passes[1])).toHaveText(/^Yes/);
  await expect(await scan(gate, passes[1])).toHaveText(/^Yes/);
  await expect(await scan(gate, passes[1])).toHaveText(/^No/);
  await snapshot(gate, "door-offline-no");
  await expect(await scan(gate, encodeTicketPass(accessId, "0".repeat(32)))).toHaveText(
    /^No answer/,
  );
  await button(gate, "Next guest").click();
  await gate.getByRole("searchbox").fill("jump");
  await snapshot(gate, "door-offline");
  await button(gate, "Let in").last().click();
  await expect(gate.getByRole("status", { name: "Verdict" })).toHaveText(/^Yes.*Queue Jumper/);

  for (const door of [page, gate]) {
    await door.context().unroute("**/*");
    await door.context().setOffline(false);
    await expect(door.getByRole("status", { name: "List" })).not.toContainText(/No network|wait/);
  }
  await manage.open(accessId, "door");
  await expect(page.getByRole("list", { name: "Check-ins" }).getByRole("listitem")).toHaveCount(4);
  await expect(page.getByRole("list", { name: "Let in twice" }).getByRole("listitem")).toHaveText([
    /Queue Jumper.*Ticket \d+-2, for the second time.*North gate/,
  ]);
  await snapshot(page, "door-twice");

  await test.step("a list is dropped with the right to it, and on signing out", async () => {
    expect([await keptLists(gate), await keptLists(page)]).toEqual([1, 1]);
    await manage.setting("Team");
    await button(page, "Remove North gate").click();
    await expect(page.getByText("Nobody yet.")).toBeVisible();
    await gate.reload();
    await expect(gate.getByText("You are not on the door staff")).toBeVisible();
    await page.getByRole("button", { name: /^Account:/ }).click();
    await button(page, "Sign out").click();
    await expect.poll(async () => [await keptLists(gate), await keptLists(page)]).toEqual([0, 0]);
  });
});
