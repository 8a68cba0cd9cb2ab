import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { usd } from "@/e2e/access/setup";
import { button, scan, signIn } from "@/e2e/gate/setup";
import { bookAs, dayButton, iso, pick, plus, secondsAt, today, written } from "@/e2e/stays/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { registryOf } from "@/lib/access/codec";
import { collectEarnings } from "@/lib/access/money";
import { DOOR_AUDIENCE, signPass } from "@/lib/guard/pass";

const LISBON = "Europe/Lisbon";

/** The last Sunday of March or October, with Lisbon's hours ahead of UTC before and after it. */
function nextChangeOfClocks(from: Date) {
  const changes = [0, 1].flatMap((years) =>
    [3, 10].map((month) => {
      const last = new Date(Date.UTC(from.getUTCFullYear() + years, month, 0));
      return {
        sunday: plus(last, -last.getUTCDay()),
        before: month === 3 ? 0 : 1,
        after: month === 3 ? 1 : 0,
      };
    }),
  );
  return changes.find(({ sunday }) => sunday > plus(from, 30));
}

test("a host in Lisbon lets a flat across a change of the clocks, and refunds by the policy", async ({
  chain,
  visit,
}) => {
  test.slow();
  const { client, contracts } = chain;
  const currency = contracts.DemoDollar;
  const host = await chain.newAccount();
  const guests = [];
  while (guests.length < 4) guests.push(await chain.newAccount({ dollars: usd(1_000) }));
  const [traveller, early, late, tooLate] = guests;
  const { sunday, before, after } = nextChangeOfClocks(await today(chain));
  const day = (offset: number) => plus(sunday, offset);
  const hostPage = await visit(host, { timezoneId: LISBON });
  const manage = new ManagePage(hostPage);
  let accessId: bigint;

  async function mineAt(time: bigint) {
    await chain.at(time);
    await chain.node.mine({ blocks: 1 });
  }

  await test.step("the host lists it, prices one night and blocks two", async () => {
    const form = new CreatePage(hostPage);
    await form.start("Stay");
    await expect(form.field("Time zone")).toHaveValue(LISBON);
    await form.fill({ Name: "Flat by the river", "Price a night": "100", "Shortest stay": "2" });
    await snapshot(hostPage, "stay-create");
    accessId = await form.create();

    await expect(manage.tab("Calendar")).toHaveAttribute("aria-selected", "true");
    await pick(hostPage, day(1));
    await hostPage.getByLabel("Price a night").fill("150");
    await write(button(hostPage, "Set this price"));
    await expect(manage.card("Prices")).toContainText(
      `${written(day(1))} to ${written(day(2))}150 USD`,
    );
    await pick(hostPage, day(12), day(13));
    await write(button(hostPage, "Block"));
  });

  await test.step("a guest in Auckland books three nights", async () => {
    const view = new AccessPage(await visit(traveller, { timezoneId: "Pacific/Auckland" }));
    await view.open(accessId);
    await pick(view.page, day(-1), day(0));
    await expect(view.checkout).toContainText(
      "The shortest stay is 2 nights, and you chose 1 night.",
    );
    await pick(view.page, day(-1), day(2));
    await expect(view.checkout).toContainText(`Check in${written(day(-1))}, 3:00 PM Lisbon time`);
    await expect(view.checkout).toContainText(`Check out${written(day(2))}, 11:00 AM Lisbon time`);
    await expect(view.payButton).toHaveText("Pay 350 USD");
    const lines = /2 nights × 100 USD\s*200 USD.*1 night × 150 USD\s*150 USD/;
    await expect(view.checkout).toContainText(lines);
    await snapshot(view.page, "stay-checkout");
    await expectJobWords(view.page);
    await view.join();
    expect(await chain.balance(currency, traveller)).toBe(usd(650));
    await snapshot(view.page, "stay-booked");
    await expectJobWords(view.page);

    await view.connection.getByRole("link", { name: "Receipt" }).click();
    await expect(view.page.getByRole("region", { name: /^Receipt/ })).toContainText(lines);
    await snapshot(view.page, "stay-receipt");
    await expectJobWords(view.page);
  });

  await test.step("a second guest can't overlap, and arrives on the day that the first leaves", async () => {
    const view = new AccessPage(await visit(early));
    await view.open(accessId);
    await expect(await dayButton(view.page, day(0))).toHaveAccessibleName(/not free/);
    await expect(await dayButton(view.page, day(0))).toBeDisabled();
    await pick(view.page, day(-3), day(3));
    await expect(view.checkout).toContainText(`The night of ${written(day(-1))} is taken.`);
    await pick(view.page, day(11), day(14));
    await expect(view.checkout).toContainText(
      `The night of ${written(day(12))} is blocked by the host.`,
    );
    await pick(view.page, day(2), day(4));
    await view.join();
    await bookAs(chain, late, accessId, [day(4), day(7)], LISBON);
    await bookAs(chain, tooLate, accessId, [day(-3), day(-1)], LISBON);
  });

  await test.step("the host sees the bookings, and the feed names nobody", async () => {
    await manage.open(accessId);
    await expect(await dayButton(hostPage, day(0))).toHaveAccessibleName(/booked/);
    await expect(manage.row("Members", traveller)).toContainText(
      `${written(day(-1))} to ${written(day(2))}`,
    );
    await snapshot(hostPage, "stay-calendar");

    const feed = await (
      await hostPage.request.get(
        await hostPage.getByLabel("Address of the calendar's feed").inputValue(),
      )
    ).text();
    const dates = [-3, 7, 12, 14].map((offset) => iso(day(offset)).replaceAll("-", ""));
    expect(feed.match(/(?<=DT(START|END);VALUE=DATE:)\d+/g)).toEqual(dates);
    for (const { address } of guests)
      expect(feed.toLowerCase()).not.toContain(address.slice(2).toLowerCase());
  });

  await test.step("each step of the policy returns its share, whatever the host has withdrawn", async () => {
    const steps = [
      { guest: early, at: secondsAt(day(2 - 14), 14 - after), paid: 200, back: 200, host: 0 },
      { guest: late, at: secondsAt(day(4 - 14), 16 - after), paid: 300, back: 150, host: 0 },
      { guest: tooLate, at: secondsAt(day(-3 - 2), 16 - before), paid: 200, back: 0, host: 150 },
    ];
    for (const { guest, at, paid, back, host: withdrawn } of steps) {
      await mineAt(at);
      const accounts = guests.map(({ address }) => address);
      const collecting = chain.send(
        host,
        collectEarnings({ contracts, accessId, accounts, currency, to: host.address }),
      );
      // With nothing earned, the registry may refuse.
      await (withdrawn > 0 ? collecting : collecting.catch(() => undefined));
      expect(await chain.balance(currency, host)).toBe(usd(withdrawn));

      const view = new AccessPage(await visit(guest));
      await view.open(accessId);
      await view.begin("Cancel booking");
      await expect(view.dialog).toContainText(`Back to you now${back} USD`);
      await expectJobWords(view.page);
      if (guest === late) await snapshot(view.page, "stay-cancel");
      await view.confirm("Cancel booking");
      expect(await chain.balance(currency, guest)).toBe(usd(1_000 - paid + back));
      await view.page.close();
    }
  });

  await test.step("the first guest gets in from check-in to check-out, by Lisbon's clock", async () => {
    const [checkIn, checkOut] = [secondsAt(day(-1), 15 - before), secondsAt(day(2), 11 - after)];
    const isInAt = async (time: bigint) => {
      await mineAt(time);
      return client.readContract({
        ...registryOf(contracts),
        functionName: "isConnected",
        args: [accessId, traveller.address],
      });
    };
    const scope = {
      chainId: chain.deployment.chainId,
      contracts,
      accessId,
      audience: DOOR_AUDIENCE,
    };
    const tryDoor = async () => scan(hostPage, await signPass(chain.walletOf(traveller), scope));
    await hostPage.goto(`/access/${accessId}/door`);
    await signIn(hostPage);

    await expect(await tryDoor()).toContainText("NoTheir booking has not started yet.");
    expect([await isInAt(checkIn - 1n), await isInAt(checkIn)]).toEqual([false, true]);
    await expect(await tryDoor()).toContainText("Yes");
    expect([await isInAt(checkOut - 1n), await isInAt(checkOut)]).toEqual([true, false]);
    await expect(await tryDoor()).toContainText("NoTheir time has ended.");
  });

  await test.step("the stay is finished for both, and its price is ready", async () => {
    const view = new AccessPage(await visit(traveller));
    await view.open(accessId);
    await expect(view.connection).toContainText("Finished");
    await expectJobWords(view.page);
    await view.page.goto("/me");
    await expect(
      view.page.getByRole("link", { name: /Flat by the river.*Finished/ }),
    ).toBeVisible();
    await snapshot(view.page, "stay-me");
    await expectJobWords(view.page);

    await hostPage.goto("/me");
    await expect(manage.card("Money to withdraw")).toContainText("550 USD");
    await manage.open(accessId, "overview");
    await expect(manage.earnings("USD")).toContainText(
      /Held\s*0 USD.*Ready\s*550 USD.*Paid out\s*150 USD/,
    );
    await snapshot(hostPage, "stay-earnings");
    await manage.withdraw("USD");
    expect(await chain.balance(currency, host)).toBe(usd(350 + 150 + 200));
  });
});
