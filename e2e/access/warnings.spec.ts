// What the pages say before the registry would have to refuse, or a buyer would be surprised.
import { parseEther, zeroAddress } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { button } from "@/e2e/gate/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { encodeAccessUri, getOffer, invite, join } from "@/lib/access";
import { describeCall } from "@/lib/chain/call";

const once = (changes = {}) =>
  ({
    ...{ model: "oneTime", currency: zeroAddress, price: 0n, duration: 7n * DAY, maxAdvance: 0n },
    ...changes,
  }) as const;

test("a bound NFT is flagged under its own name, and is no currency", async ({
  page,
  chain,
  wallet,
}) => {
  const holder = await chain.newAccount();
  const nft = await chain.deploy("PlainNft");
  await chain.mint(nft.address, holder, 1n);
  const args = [1n, encodeAccessUri({ name: "Harbour at dusk" })];
  await chain.send(holder, describeCall({ ...nft, functionName: "setTokenURI", args }));
  const accessId = await mintWith(chain, holder, {
    uri: "",
    wrap: { collection: nft.address, tokenId: 1n },
    roles: [{ id: 1, name: "Life", terms: once({ price: parseEther("50"), duration: 0n }) }],
  });
  await joinAs(chain, holder, accessId);

  await new AccessPage(page).open(accessId);
  await expect(page).toHaveTitle(/Harbour at dusk/);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Harbour at dusk");
  await expect(page.getByRole("main")).toContainText(
    /is bound.*they run for ever\. Ending them now costs 50 ETH in refunds/,
  );
  await snapshot(page, "access-bound");

  const form = new CreatePage(page);
  await wallet.use(holder);
  await form.open();
  await form.fill({ Name: "Odd", Price: "1", Currency: "Another token…" });
  await form.fill({ "Token address": nft.address });
  await expect(form.field("Token address")).toHaveAccessibleDescription(/can't be a currency/);
  await expect(form.field("Token address")).toHaveValue(nft.address);
  await form.createButton.click();
  await expect(form.field("Currency")).toHaveAttribute("aria-invalid", "true");
  expect(wallet.sent).toEqual([]);
});

test("no payment is offered that the registry would refuse", async ({ page, chain, wallet }) => {
  const { client, contracts } = chain;
  const currency = contracts.DemoDollar;
  const [holder, member] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(230) }),
  ];
  const proof = { kind: "erc20Balance", target: currency, id: 0n, minimum: usd(100) } as const;
  const startsAt = Number((await chain.now()) + 30n * DAY);
  const accessId = await mintWith(chain, holder, {
    settings: { fungibleConnections: false },
    roles: [
      { id: 1, name: "Friend", terms: once(), invitationOnly: true },
      {
        ...{ id: 2, name: "Desk" },
        terms: { model: "stream", currency, rate: usd(10), period: DAY, minimum: usd(70) },
      },
      {
        ...{ id: 3, name: "Concert", terms: once({ currency, price: usd(20), duration: DAY }) },
        options: {
          maxQuantity: 2,
          date: { startsAt, endsAt: startsAt + Number(DAY), salesCloseAt: startsAt },
        },
      },
      {
        ...{ id: 4, name: "Saver", terms: once({ currency, price: usd(55) }) },
        proofs: { list: [proof], required: 0, continuous: true },
      },
    ],
  });
  const ref = { contracts, accessId };
  await chain.send(holder, invite({ ...ref, role: 1, accounts: [member.address] }));
  for (const [number, quantity] of [1, 1, 2].entries()) {
    const offer = await getOffer(client, { ...ref, role: number + 1 });
    await chain.send(member, join({ ...ref, offer, number, quantity }));
  }
  const [friend, desk, concert] = ["1st", "2nd", "3rd"].map((one) => new AccessPage(page, one));

  await wallet.use(member);
  await friend.open(accessId, member);
  await expect(friend.connection).toContainText("an invitation covers one term");
  await expect(concert.connection).toContainText(/2 tickets: 40 USD.*held until the end.*40 USD/);
  await expect(button(desk.connection, "Top up")).toBeVisible();
  await expect(button(page, "Renew")).toHaveCount(0);

  // 120 dollars are left, and 100 must stay.
  await button(page, "Add a connection").click();
  await expect(friend.payButton).toHaveAccessibleDescription(/shut you out\. Add 35 USD/);
  await snapshot(page, "access-warnings");

  await wallet.use(holder);
  await expect(page.getByText("Each side sees its own moves there")).toBeVisible();
  await expect(button(desk.connection, "Give back what has flowed")).toBeVisible();
  await expect(button(page, "Top up")).toHaveCount(0);
});
