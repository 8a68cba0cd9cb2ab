import { erc721Abi } from "viem";

import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { accessOf } from "@/e2e/access/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";

test("an NFT is wrapped, but never on terms that would trap it, and unwrapped", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, other] = [await chain.newAccount(), await chain.newAccount()];
  const { address: collection } = await chain.deploy("PlainNft");
  await chain.mint(collection, holder, 2n);
  await chain.mint(collection, other, 1n);
  const form = new CreatePage(page);
  await wallet.use(holder);
  await form.open();

  await form.fill({ "Wrap an NFT that I own": true, Collection: collection, Price: "3" });
  const mine = page.getByRole("list", { name: "NFTs in your wallet" }).getByRole("checkbox");
  await expect(mine).toHaveCount(2);
  await mine.last().check();
  const tokenId = BigInt(await form.field("NFT number").inputValue());
  const ownerOfNft = () =>
    chain.client.readContract({
      address: collection,
      abi: erc721Abi,
      functionName: "ownerOf",
      args: [tokenId],
    });
  await form.fill({ "NFT number": String(tokenId + 1n) });
  await expect(form.field("NFT number")).toHaveAccessibleDescription(/you can wrap only your own/);
  await form.fill({ "NFT number": "99" });
  await expect(form.field("NFT number")).toHaveAccessibleDescription(/has no NFT with that number/);
  await mine.last().check();

  await form.fill({ "It lasts for ever": true, "Either side can end a membership early": false });
  await form.createButton.click();
  await expect(form.field("It lasts for ever")).toBeFocused();
  await expect(form.field("It lasts for ever")).toHaveAccessibleDescription(
    /your NFT would be locked in/,
  );
  expect(wallet.sent).toEqual([]);
  await snapshot(page, "create-wrap");

  await form.fill({ "It lasts for ever": false });
  await expect(form.summary).toContainText(
    /Your NFT leaves your wallet.*Memberships will be final/,
  );
  const accessId = await form.create();
  expect(await ownerOfNft()).toBe(chain.contracts.AccessRegistry);
  expect(await accessOf(chain, accessId)).toMatchObject({
    wrapped: { collection, tokenId },
    settings: { fungibleConnections: false },
  });

  await new ManagePage(page).unwrap();
  expect(await ownerOfNft()).toBe(holder.address);
  expect(await accessOf(chain, accessId)).toBeUndefined();
});
