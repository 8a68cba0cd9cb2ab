import { CreatePage } from "@/e2e/access/createPage";
import { mintWith } from "@/e2e/access/setup";
import { modulesOf } from "@/e2e/modules/setup";
import { openPool } from "@/e2e/staking/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { ETH } from "@/lib/chain/call";

const terms = { model: "oneTime", currency: ETH, price: 0n, duration: 0n, maxAdvance: 0n } as const;
const roles = [{ id: 1, name: "Guest", terms }];

test("accesses, pools and modules are found however a search is typed", async ({
  request,
  chain,
}) => {
  const [owner, name] = [await chain.newAccount(), "Café Kraków"];
  await mintWith(chain, owner, { name, roles });
  await modulesOf(chain, owner).newList(name);
  const collections = [(await chain.deploy("PlainNft")).address];
  const rules = { rewardPerSecond: 1n, minStakingTime: 0n, funds: 1_000n };
  await openPool(chain, owner, { name, collections, ...rules });

  for (const list of ["accesses", "pools", "modules"]) {
    const find = async (search: string) => {
      const response = await request.get(`/api/index/${list}`, { params: { search } });
      return (await response.json()).items.map((row) => row.name);
    };
    for (const search of ["cafe", " KRAKOW   ｃａｆｅ "])
      await expect.poll(() => find(search), `${search} in ${list}`).toContain(name);
    for (const search of ["cafe warsaw", "caf_", "c%f"]) expect(await find(search)).toEqual([]);
  }
});

test("Back returns to the page of the list that was left", async ({ page, chain }) => {
  const holder = await chain.newAccount();
  for (let number = 1; number <= 13; number++)
    await mintWith(chain, holder, { name: `Allotment ${number}`, roles });
  const links = page.getByRole("list", { name: "Accesses" }).getByRole("link");

  await page.goto("/");
  await page.getByRole("searchbox").fill("allotment");
  await expect(links).toHaveText(Array(12).fill(/^Allotment/));
  await page.getByRole("button", { name: "Next" }).click();
  await expect(links).toHaveText(["Allotment 13"]);
  // The router may write over the entry's state at any time, as a refresh does.
  await page.evaluate(() => {
    const own = Object.entries(history.state).filter(([key]) => key.startsWith("__"));
    history.replaceState(Object.fromEntries(own), "");
  });
  await page.getByRole("link", { name: "Allotment 13" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Allotment 13");
  await page.goBack();
  await expect(links).toHaveText(["Allotment 13"]);
  await page.reload();
  await expect(links).toHaveText(["Allotment 13"]);

  await page.getByRole("searchbox").fill("");
  await expect(links).toHaveCount(12);
  await expect(page.getByRole("button", { name: "Previous" })).toBeDisabled();
});

test("a name takes its own direction, alone and inside a sentence", async ({ page, chain }) => {
  const name = "أمسية Web3 في القاهرة";
  const accessId = await mintWith(chain, await chain.newAccount(), {
    name,
    roles: [{ id: 1, name: "ضيف VIP", terms }],
  });
  await page.goto(`/?search=${encodeURIComponent("امسيه")}`);
  const link = page.getByRole("link", { name });
  await expect(link).toHaveCSS("direction", "rtl");
  await link.click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveCSS("direction", "rtl");
  await snapshot(page, "right-to-left");

  await page.goto(`/access/${accessId}/manage`);
  await expect(page).toHaveTitle(`Manage \u2068${name}\u2069 · Latchkey`);
  await new CreatePage(page).start("Subscription");
  await page.getByLabel("Name", { exact: true }).fill(name);
  await expect(page.getByLabel("Name", { exact: true })).toHaveCSS("direction", "rtl");
});
