import jsQR from "jsqr";
import sharp from "sharp";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { DAY, mintWith, usd } from "@/e2e/access/setup";
import { atLocalhost, continueWithPasskey, openPhone } from "@/e2e/checkout/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { listenByMail, snapshotMail } from "@/e2e/notices/setup";
import { giveContact } from "@/e2e/people/setup";
import {
  bookAs,
  dayButton,
  iso,
  mintCalendar,
  pick,
  plus,
  today,
  written,
} from "@/e2e/stays/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { calendarOf, startFeed } from "@/test/support/feed";

const NIGHTLY = {
  unit: 86_400,
  checkIn: 15 * 3_600,
  checkOut: 11 * 3_600,
  shortest: 1,
  longest: 14,
};

test("a visitor with a passkey and no money is shown how to add it, books with nothing typed again, and reads the arrival note", async ({
  page,
  wallet,
  browser,
  chain,
  relayer,
  baseURL,
}) => {
  const [host, currency] = [await chain.newAccount(), chain.contracts.DemoDollar];
  const terms = {
    model: "oneTime",
    currency,
    price: usd(100),
    duration: DAY,
    maxAdvance: 365n * DAY,
  };
  const accessId = await mintWith(chain, host, {
    name: "The lock-keeper's hut",
    roles: [
      {
        id: 1,
        name: "Night",
        terms,
        options: { stay: { ...NIGHTLY, utcOffset: 0 }, maxPerAccount: 32 },
      },
    ],
  });
  const [form, manage, arrival] = [
    new CreatePage(page),
    new ManagePage(page),
    plus(await today(chain), 10),
  ];

  await test.step("the host adds a place, pictures and an arrival note", async () => {
    await wallet.use(host);
    await manage.open(accessId, "settings");
    await form.fill({ "Where it is": "Crofton, Wiltshire" });
    for (const [at, background] of ["teal", "peru", "plum"].entries()) {
      const buffer = await sharp({ create: { width: 300, height: 200, channels: 3, background } })
        .png()
        .toBuffer();
      await page
        .locator("input[type=file]")
        .last()
        .setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
      await button(page, at === 0 ? "Remove picture" : `Remove picture ${at + 1}`).waitFor();
    }
    await snapshot(page, "stay-pictures");
    await write(button(page, "Save name and picture"));
    await manage.setting("Content");
    await signIn(page);
    await form.fill({ Note: "The hut is behind the **blue gate**." });
    await button(page, "Save the note").click();
    await expect(page.getByText("The note is saved.")).toBeVisible();
  });

  const phone = await openPhone(browser);
  await phone.page.goto(`${atLocalhost(baseURL)}/access/${accessId}`);
  await expect(phone.page.getByText("Crofton, Wiltshire")).toBeVisible();
  await expect(phone.page.getByRole("group", { name: "Pictures" }).getByRole("img")).toHaveCount(3);
  await pick(phone.page, arrival, plus(arrival, 3));
  await giveContact(phone.page, "Towpath Walker");
  const account = await continueWithPasskey(phone.page);

  const adding = phone.page.getByRole("group", { name: "Add money" });
  await expect(adding).toContainText(new RegExp(`Add 300 USD.*on Local demo.*${account}`));
  await expect(adding.getByRole("link", { name: "Buy 300 USD" })).toHaveAttribute(
    "href",
    `https://onramp.example/buy?to=${account}&sum=300`,
  );
  const { data, info } = await sharp(await adding.getByRole("img").screenshot())
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect(jsQR(new Uint8ClampedArray(data), info.width, info.height).data).toBe(
    `ethereum:${currency}@31337/transfer?address=${account}&uint256=300000000`,
  );
  await snapshot(phone.page, "stay-add-money");

  // A phone may drop the page while its owner is away buying.
  await phone.page.reload();
  await expect(adding).toBeVisible();
  await chain.mint(currency, account, usd(300));
  await expect(adding).toBeHidden();
  await write(button(phone.page, "Pay 300 USD"));
  await expect(phone.page.getByRole("group", { name: "Arrival note" })).toContainText(
    "behind the blue gate",
  );
  await expect(phone.page.getByRole("region", { name: "Your details" })).toContainText(
    "Towpath Walker",
  );
  await snapshot(phone.page, "stay-arrival");
  await expectJobWords(phone.page);
  expect([
    await chain.balance(currency, account),
    (await chain.client.getTransactionCount({ address: relayer })) > 0,
  ]).toEqual([0n, true]);
  await phone.close();
});

test("a night that is booked on another site is refused until it is cancelled there, and a clash is mailed", async ({
  page,
  wallet,
  visit,
  chain,
  inbox,
}) => {
  const [host, guest] = [await chain.newAccount(), await chain.newAccount()];
  const accessId = await mintCalendar(chain, host, NIGHTLY);
  const day = plus(await today(chain), 20);
  const [first, second] = [
    [day, plus(day, 2)],
    [plus(day, 5), plus(day, 6)],
  ];
  const feed = await startFeed();
  const readAgain = async (...stays) => {
    feed.text = calendarOf(...stays.map((dates) => dates.map(iso)));
    await button(page, "Read them now").click();
  };

  await wallet.use(host);
  const { next } = await listenByMail(page, inbox);
  await new ManagePage(page).open(accessId);
  await page.getByLabel("Address of another calendar").fill(feed.url);
  await button(page, "Follow it").click();
  const followed = page.getByRole("list", { name: "Followed calendars" });
  await expect(followed).toContainText("Nothing taken");

  const guests = await visit(guest);
  const view = new AccessPage(guests);
  await view.open(accessId);
  await pick(guests, ...first);
  await readAgain(first, second);
  await expect(followed).toContainText("3 nights taken");
  expect(await failedWrite(view.payButton)).toContain("have just been booked on another site");
  await expect(await dayButton(guests, plus(day, 5))).toHaveAccessibleName(/not free/);

  await readAgain(second);
  await expect(followed).toContainText("1 night taken");
  await guests.reload();
  await view.join();

  await bookAs(chain, await chain.newAccount(), accessId, second);
  const mail = await next(/may be booked twice/);
  expect(mail.text).toContain(
    `${written(second[0])} to ${written(second[1])} is booked here, and also taken in your calendar at 127.0.0.1`,
  );
  await expect(followed).toContainText("Some of these dates are already booked here");
  await snapshot(page, "stay-followed");
  await expectJobWords(page);
  await snapshotMail(page, mail, "mail-clash");
  await button(page, "Stop following 127.0.0.1").click();
  await expect(followed).toBeHidden();
  feed.close();
});
