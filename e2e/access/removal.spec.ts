import { zeroAddress } from "viem";

import { ManagePage } from "@/e2e/access/managePage";
import { joinAs, mintWith } from "@/e2e/access/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { getInvitations, invite } from "@/lib/access";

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
  await expect(joinAs(chain, ann, accessId, 2)).rejects.toThrow(/RefusedByModule/);
  await joinAs(chain, bob, accessId);
});
