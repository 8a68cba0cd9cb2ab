import { parseEther, toFunctionSelector, zeroAddress } from "viem";

import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf, DAY, joinAs, mintWith } from "@/e2e/access/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { getEarnings, getInvitations, getOffer, invite, renew } from "@/lib/access";
import { getRevertData } from "@/lib/tx/revert";

test("a list's members get no spare invitation, and a removed one stays out", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, ann, bob] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const terms = {
    model: "oneTime",
    currency: zeroAddress,
    price: 0n,
    duration: 0n,
    maxAdvance: 0n,
  } as const;
  const accessId = await mintWith(chain, holder, {
    name: "Harbour studio",
    roles: [
      { id: 1, name: "Friend", terms, invitationOnly: true },
      { id: 2, name: "Visitor", terms },
    ],
  });
  const ref = { contracts: chain.contracts, accessId };
  const accounts = [ann.address, bob.address];
  const invitations = () => getInvitations(chain.client, { ...ref, accounts });
  await chain.send(holder, invite({ ...ref, role: 1, accounts: [ann.address] }));
  await joinAs(chain, ann, accessId);
  const manage = new ManagePage(page);
  const list = page.getByLabel("Addresses", { exact: true });

  await wallet.use(holder);
  await manage.open(accessId, "invitations");
  await list.fill(accounts.map((account) => `eth:${account}`).join("\n"));
  await expect(page.getByText("for another network")).toBeVisible();
  await expect(page.getByRole("list", { name: "Members already" })).toHaveText(ann.address);
  await snapshot(page, "manage-invite-members");
  await write(manage.button("Invite 1 address"));
  expect(await invitations()).toEqual([[], [1]]);

  await list.fill(ann.address);
  await page.getByLabel("Invite them too").check();
  await write(manage.button("Invite 1 address"));
  expect(await invitations()).toEqual([[1], [1]]);

  await manage.openMember(ann);
  await manage.button("Remove member").click();
  await page.getByLabel("Block them from joining again").check();
  await snapshot(page, "manage-remove");
  wallet.onNextPrompt(() => {});
  wallet.rejectNext();
  await failedWrite(manage.button("Remove and refund"));
  await write(manage.button("Remove and refund"));
  expect(await invitations()).toEqual([[], [1]]);
  const refusal = await joinAs(chain, ann, accessId, 2).catch(getRevertData);
  expect(refusal).toContain(toFunctionSelector("RefusedByModule(address,address)"));
  await joinAs(chain, bob, accessId);
});

test("a renewal that is mined first stops the removal that it made dearer", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const [currency, price] = [zeroAddress, parseEther("1")];
  const terms = { model: "oneTime", currency, price, duration: 30n * DAY, maxAdvance: 0n } as const;
  const accessId = await mintWith(chain, holder, { roles: [{ id: 1, name: "Month", terms }] });
  const ref = { contracts: chain.contracts, accessId };
  await joinAs(chain, member, accessId);
  const offer = await getOffer(chain.client, { ...ref, role: 1 });
  const connection = await connectionOf(chain, accessId, member);
  const manage = new ManagePage(page);

  await wallet.use(holder);
  await manage.open(accessId);
  await manage.openMember(member);
  await manage.button("Remove member").click();
  wallet.onNextPrompt(async () => {
    await chain.send(member, renew({ ...ref, offer, connection }));
    await chain.node.setAutomine(false);
  });
  const told = await failedWrite(manage.button("Remove and refund"), async () => {
    await expect(manage.dialog).toContainText("Waiting for the network");
    await wallet.release();
  });
  expect(told).toMatch(
    /This now costs 1\.99\d* ETH, above the (1|0\.99\d*) ETH that you agreed to/,
  );
  expect(await getEarnings(chain.client, ref)).toEqual([{ currency, amount: 2n * price }]);

  await expect(manage.dialog).toContainText(/The member gets1\.99/);
  await write(manage.button("Remove and refund"));
  expect((await connectionOf(chain, accessId, member)).status).toBe("removed");
});
