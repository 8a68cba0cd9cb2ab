// What a release that sells left on people's phones, on paper and with its worker.
import { AccessPage } from "@/e2e/access/accessPage";
import { connectionOf, DAY } from "@/e2e/access/setup";
import type { openPhone } from "@/e2e/checkout/setup";
import { button } from "@/e2e/gate/setup";
import { restoreStorage, type Visit } from "@/e2e/release/everyday";
import { expect, test, write } from "@/e2e/support/fixtures";
import { ACCESSES } from "@/test/release/sales";
import { PEOPLE } from "@/test/release/stage";

type Phone = Awaited<ReturnType<typeof openPhone>>;

/** The chain must have mined nothing since the server started. */
export async function goOnWithPasskey({ release, chain, url }: Visit, phone: Phone) {
  const { link, phone: stored } = release.readJson("browser.json");
  const { page } = phone;
  await phone.addPasskey(stored.passkey);
  await restoreStorage(page, url, stored.localStorage);

  await test.step("the worker sends what the relayer had signed, and the page follows it", async () => {
    const isWaiting = async () =>
      (await chain.client.getBlock({ blockTag: "pending" })).transactions;
    await expect.poll(isWaiting).not.toEqual([]);
    await page.goto(`${url}/access/2`);
    await expect(page.getByText("Waiting for the network")).toBeVisible();
    await chain.node.mine({ blocks: 1 });
    await chain.node.setAutomine(true);
    await expect(new AccessPage(page).connection).toBeVisible();
    // It had 10,000, and the cinema asks 4,000 and a tenth in tax.
    expect(await chain.balance(chain.contracts.DemoDollar, stored.safe)).toBe(5_600n);
  });

  await test.step("the passkey signs for its account, and claims the link that was left", async () => {
    await page.goto(url + link);
    await write(button(page, "Claim the ticket"));
    const seatsOf = async (account) => {
      const ref = { contracts: chain.contracts, accessId: ACCESSES.festival, account };
      return (await release.sdk.getHoldings(chain.client, ref)).map(({ quantity }) => quantity);
    };
    expect([await seatsOf(stored.safe), await seatsOf(PEOPLE.guest)]).toEqual([[1, 1], [1]]);
  });
}

/** The holder must be signed in. It moves the chain's clock by a month. */
export async function goOnSelling({ release, chain, url, page, wallet }: Visit) {
  const festival = `${url}/access/${ACCESSES.festival}`;

  await test.step("the door admits a pass from its saved picture", async () => {
    await page.goto(`${festival}/door`);
    await page.locator("input[type=file]").setInputFiles(release.file("pass.png"));
    await expect(page.getByRole("status", { name: "Verdict" })).toContainText(/^Yes.*Row 3/);
  });

  await test.step("the guest still sees the links that they sent", async () => {
    await wallet.use(PEOPLE.guest);
    await page.goto(festival);
    await button(page, "Send to a friend").click();
    const links = page.getByRole("list", { name: "Links" }).getByRole("listitem");
    await expect(links).toContainText(["Claimed", "Claimed"]);
  });

  await test.step("the worker carries out a standing order that the release watched", async () => {
    const readEnd = async () =>
      (await connectionOf(chain, ACCESSES.letters, PEOPLE.member)).state.end;
    const readDollars = () => chain.balance(chain.contracts.DemoDollar, PEOPLE.member);
    const [end, dollars] = [await readEnd(), await readDollars()];
    await chain.skip(end - 3_600n - (await chain.now()));
    await expect.poll(readEnd).toBe(end + 30n * DAY);
    expect(dollars - (await readDollars())).toBe(10_000n);
  });
}
