import { AccessPage } from "@/e2e/access/accessPage";
import { accessOf } from "@/e2e/access/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { getAvailability } from "@/lib/sales/calendar";

test("the demo has a flat with free nights, and an event that is months away", async ({
  page,
  chain,
}) => {
  const today = Math.floor(Date.now() / 86_400_000);
  const [flat, event] = [await accessOf(chain, 8n), await accessOf(chain, 9n)];
  const { stay } = flat.roles[0].options;
  const span = { first: today + 100, count: 71 };
  const { places, units } = await getAvailability(chain.client, {
    contracts: chain.contracts,
    accessId: 8n,
    stay,
    span,
  });
  expect([stay.shortest, places]).toEqual([2, 1]);
  expect(units).toEqual(Array(71).fill({ taken: 0, blocked: false }));
  expect(event.roles[0].options.date.startsAt).toBeGreaterThan((today + 61) * 86_400);
  expect(event.roles[0].options.refunds).toEqual([{ notice: 7 * 86_400, share: 10_000 }]);

  for (const [id, price] of [
    [8n, "0.03 ETH a night"],
    [9n, "0.01 ETH a ticket"],
  ] as const) {
    await new AccessPage(page).open(id);
    await expect(page.getByText(price)).toBeVisible();
    await snapshot(page, `demo-access-${id}`);
  }
});
