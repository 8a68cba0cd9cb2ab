import { parseEther, zeroAddress } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf } from "@/e2e/access/setup";
import { button } from "@/e2e/gate/setup";
import {
  bookAs,
  dayButton,
  iso,
  mintCalendar,
  pick,
  plus,
  secondsAt,
  today,
  written,
} from "@/e2e/stays/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { getAvailability } from "@/lib/sales/calendar";
import { nightsBetween } from "@/lib/sales/units";
import { shortAddress } from "@/lib/text/format";

const NIGHTS = { unit: 86_400, checkIn: 15 * 3_600, checkOut: 11 * 3_600, shortest: 1, longest: 5 };

test("a guest who loses the last night pays nothing, keeps the form, and rebooks by keyboard", async ({
  page,
  chain,
  wallet,
}) => {
  const [host, guest, rival] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const accessId = await mintCalendar(chain, host, NIGHTS);
  const arrival = plus(await today(chain), 40);
  const view = new AccessPage(page);
  await wallet.use(guest);
  await view.open(accessId);

  await pick(page, arrival, plus(arrival, 6));
  await expect(view.checkout).toContainText(
    "The longest stay is 5 nights, and you chose 6 nights.",
  );
  await pick(page, arrival, plus(arrival, 2));
  wallet.onNextPrompt(
    async () => void (await bookAs(chain, rival, accessId, [plus(arrival, 1), plus(arrival, 2)])),
  );
  await failedWrite(view.payButton);
  await expect(view.checkout).toContainText(`The night of ${written(plus(arrival, 1))} is taken.`);
  await expect(await dayButton(page, arrival)).toHaveAccessibleName(/chosen/);
  // Only gas is spent.
  expect(await chain.balance(zeroAddress, guest)).toBeGreaterThan(parseEther("99.99"));

  await (await dayButton(page, arrival)).focus();
  for (const key of ["Enter", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.locator(":focus")).toHaveAccessibleName(new RegExp(written(plus(arrival, 1))));
  await page.keyboard.press("Enter");
  await expect(view.payButton).toHaveText("Pay 0.10 ETH");
  await view.join();
  expect((await connectionOf(chain, accessId, guest)).state).toMatchObject({
    start: secondsAt(arrival, 15),
    end: secondsAt(arrival, 35),
  });
});

test("a host uploads a calendar, and blocks what the preview shows", async ({
  page,
  chain,
  wallet,
}) => {
  const host = await chain.newAccount();
  const accessId = await mintCalendar(chain, host, NIGHTS);
  const from = plus(await today(chain), 40);
  const date = (offset: number) => iso(plus(from, offset)).replaceAll("-", "");
  const event = (title: string, first: number, end: number, ...more: string[]) => [
    "BEGIN:VEVENT",
    `UID:${first}`,
    `SUMMARY:${title}`,
    `DTSTART;VALUE=DATE:${date(first)}`,
    `DTEND;VALUE=DATE:${date(end)}`,
    ...more,
    "END:VEVENT",
  ];
  const lines = [
    ...["BEGIN:VCALENDAR", "VERSION:2.0"],
    ...event("<b>Reserved</b>", 0, 3),
    ...event("Called off", 4, 5, "STATUS:CANCELLED"),
    ...event("Dentist", 6, 7),
    ...event("Cleaning", 8, 9, "RRULE:FREQ=WEEKLY;COUNT=2"),
    ...event("Airbnb (Not available)", 17, 400),
    "END:VCALENDAR",
  ];
  const upload = (text: string) =>
    page
      .getByLabel("Choose a file")
      .setInputFiles({ name: "listing.ics", mimeType: "text/calendar", buffer: Buffer.from(text) });
  const guest = await chain.newAccount();
  await bookAs(chain, guest, accessId, [plus(from, 2), plus(from, 4)]);
  await wallet.use(host);
  await new ManagePage(page).open(accessId);

  await upload("name,address");
  await expect(page.getByText("This is not a calendar file.")).toBeVisible();
  await upload(lines.join("\r\n"));
  await expect(page.getByLabel("<b>Reserved</b>")).toBeChecked();
  await expect(page.getByText("Left out. It is cancelled.")).toBeVisible();
  await page.getByLabel("Dentist").uncheck();
  await expect(page.getByLabel("Airbnb (Not available)")).not.toBeChecked();
  await expect(page.getByText("only too far ahead to book")).toBeVisible();
  const clash = page.getByRole("list", { name: "Clashes" }).getByRole("listitem");
  await expect(clash).toContainText("“<b>Reserved</b>” clashes from");
  await expect(clash).toContainText(`with the booking of ${shortAddress(guest.address)}`);
  await snapshot(page, "stay-upload");
  expect(wallet.sent).toEqual([]);
  expect(await write(button(page, "Block 5 nights"))).toContain("the bookings on them still stand");

  const span = nightsBetween(iso(from), iso(plus(from, 20)));
  const { units } = await getAvailability(chain.client, {
    contracts: chain.contracts,
    accessId,
    stay: NIGHTS,
    span,
  });
  expect(units.flatMap(({ blocked }, offset) => (blocked ? offset : []))).toEqual([0, 1, 2, 8, 15]);
});

test("desks are booked by the hour, around what the host has blocked", async ({
  page,
  chain,
  wallet,
}) => {
  const [host, guest] = [await chain.newAccount(), await chain.newAccount()];
  const accessId = await mintCalendar(chain, host, {
    unit: 3_600,
    checkIn: 9 * 3_600,
    checkOut: 18 * 3_600,
    shortest: 1,
    longest: 8,
  });
  const date = plus(await today(chain), 10);
  await wallet.use(host);
  await new ManagePage(page).open(accessId);
  await page.getByLabel("How many can be booked at once").fill("3");
  await write(button(page, "Save"));
  await pick(page, date);
  await page.getByLabel("Until").selectOption("11:00 AM");
  await write(button(page, "Block"));

  const view = new AccessPage(page);
  await wallet.use(guest);
  await view.open(accessId);
  await pick(page, date);
  await expect(page.getByRole("option", { name: "10:00 AM" })).toBeDisabled();
  await page.getByLabel("Length").selectOption("2 hours");
  await expect(view.payButton).toHaveText("Pay 0.20 ETH");
  await snapshot(page, "stay-slots");
  await view.join();
  expect((await connectionOf(chain, accessId, guest)).state).toMatchObject({
    start: secondsAt(date, 11),
    end: secondsAt(date, 13),
  });
});
