import { concat, keccak256, pad, toHex } from "viem";

import { button, field, figure, region, transfer } from "@/e2e/backed/screen";
import type { Chain } from "@/e2e/support/chain";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { getStakedAmount } from "@/lib/backed";
import { hexTransferableAbi } from "@/lib/generated/hexTransferable";
import {
  acceptHexOwnership,
  getHexSettings,
  mintDemoHex,
  offerHexOwnership,
  setHexFee,
  stakeHex,
} from "@/lib/hex";

const HEX = 10n ** 8n;
const ONE_PERCENT = 2n ** 64n / 100n;

const setFee = (chain: Chain, fee: bigint) =>
  chain.send(chain.deployer, setHexFee({ address: chain.contracts.HexTransferable!, fee }));

/** A new account with this many hundreds of HEX, and the id that the next stake gets. */
async function setUp(chain: Chain, hundreds: number) {
  const address = chain.contracts.HexTransferable!;
  const { hexToken, stakesOpened: id } = await getHexSettings(chain.client, { address });
  const staker = await chain.newAccount();
  for (let i = 0; i < hundreds; i++) await chain.send(staker, mintDemoHex({ address: hexToken }));
  return { address, hexToken, id, staker };
}

/** The test HEX has no penalties, so this stands in for one: it rewrites the amount in HEX's list. */
async function shrinkStake(chain: Chain, id: bigint, hearts: bigint) {
  const [address, hex] = [chain.contracts.HexTransferable!, chain.contracts.HexMock!];
  const { hexIndex } = await chain.client.readContract({
    address,
    abi: hexTransferableAbi,
    functionName: "getStake",
    args: [id],
  });
  const list = keccak256(concat([pad(address), pad("0x05")]));
  const slot = toHex(BigInt(keccak256(list)) + BigInt(hexIndex), { size: 32 });
  const entry = BigInt((await chain.client.getStorageAt({ address: hex, slot }))!);
  const value = (entry & ~((2n ** 72n - 1n) << 40n)) | (hearts << 40n);
  await chain.node.setStorageAt({ address: hex, index: slot, value: toHex(value, { size: 32 }) });
  await chain.skip(1n);
}

test.afterEach(({ chain }) => setFee(chain, ONE_PERCENT));

test("800 HEX stakes 792, at the fee that was seen, and pays the token's next owner", async ({
  page,
  chain,
  wallet,
}) => {
  const { address, hexToken, id, staker } = await setUp(chain, 7);
  const buyer = await chain.newAccount();
  await wallet.use(staker);
  await page.goto("/hex");
  const form = region(page, "Open a stake");
  await expect(form).toContainText(/anyone can call stakeGoodAccounting.*stops that penalty/);
  await write(button(form, "Get 100 test HEX"));
  await field(form, "Amount").fill("800");
  await field(form, "Term").fill("10");
  await expect(form).toContainText(/Staked.*792 HEX.*Fee \(1%\).*8 HEX/);

  // The approval goes through, and then a higher fee is mined just ahead of the stake.
  wallet.onNextPrompt(() => {});
  wallet.onNextPrompt(async () => {
    await setFee(chain, 5n * ONE_PERCENT);
    await chain.node.setAutomine(false);
  });
  const refusal = await failedWrite(button(form, "Stake"), async () => {
    await expect.poll(() => wallet.sent.at(-1)!.to.toLowerCase()).toBe(address.toLowerCase());
    await wallet.release();
  });
  expect(refusal).toContain("The fee changed from 1% to 5%, so nothing was staked.");
  expect(await chain.balance(hexToken, staker)).toBe(800n * HEX);
  await expect(button(form, "Stake")).toHaveAccessibleDescription("Accept the new fee first.");
  await button(form, "Use the new fee").click();
  await expect(form).toContainText(/Staked.*760 HEX/);

  await setFee(chain, ONE_PERCENT);
  await button(form, "Use the new fee").click();
  await write(button(form, "Stake"));
  expect(await getStakedAmount(chain.client, { address, id })).toBe(792n * HEX);
  const stakes = region(page, "Your HEX stakes");
  await expect(stakes).toContainText(new RegExp(`Stake #${id}.*792 HEX`));
  await snapshot(page, "hex");
  await transfer(page, stakes, buyer.address);
  await expect(stakes).toContainText("No open stakes");

  await chain.skip(11n * 86_400n);
  await wallet.use(buyer);
  await page.goto("/me");
  await expect(stakes).toContainText("Ready to end");
  await expect(region(page, "Needs you")).toContainText(`End HEX stake #${id}`);
  await page.getByRole("link", { name: "Open HEX" }).click();
  await page.waitForURL("/hex");
  await button(stakes, "End stake").click();
  // 792, and 2% of it for each of 10 days.
  await expect(figure(page, "Returned now")).toHaveText("950.40 HEX");
  await write(button(page.getByRole("dialog"), "End stake"));
  expect(await chain.balance(hexToken, buyer)).toBe(950_40000000n);
  await expect(region(page, "Ended stakes")).toContainText(/792 HEX.*950\.40 HEX/);
});

test("a loss is accepted to the figure, and the contract's owner collects only fees", async ({
  page,
  chain,
  wallet,
}) => {
  const { address, hexToken, id, staker } = await setUp(chain, 1);
  await chain.send(
    staker,
    stakeHex({ address, hexToken, amount: 100n * HEX, days: 50, fee: ONE_PERCENT }),
  );
  await chain.skip(86_400n);
  // The test HEX doubles a 50-day stake, so of 99 HEX this returns 60.
  await shrinkStake(chain, id, 30n * HEX);

  await wallet.use(staker);
  await page.goto("/hex");
  await button(page, "End stake").click();
  const dialog = page.getByRole("dialog");
  const end = button(dialog, "End stake");
  await expect(dialog).toContainText("You are ending it early");
  await expect(end).toBeDisabled();
  await dialog.getByRole("checkbox", { name: "I accept losing 39 HEX" }).check();
  await snapshot(page, "hex-end-early");

  await shrinkStake(chain, id, 20n * HEX);
  const consent = dialog.getByRole("checkbox", { name: "I accept losing 59 HEX" });
  await expect(consent).not.toBeChecked();
  await consent.check();
  await write(end);
  expect(await chain.balance(hexToken, staker)).toBe(40n * HEX);

  const { collectedFees } = await getHexSettings(chain.client, { address });
  const before = await chain.balance(hexToken, chain.deployer);
  await wallet.use(chain.deployer);
  await write(button(page, "Withdraw fees"));
  expect(await chain.balance(hexToken, chain.deployer)).toBe(before + collectedFees);
  await field(page, "New fee").fill("100");
  await write(button(page, "Set fee"));
  await expect(button(page, "Stake")).toHaveAccessibleDescription("New stakes are closed for now.");
  await snapshot(page, "hex-owner");

  await page.getByText("Hand over the contract").click();
  await field(page, "Next owner").fill(staker.address);
  await write(button(page, "Offer ownership"));
  await wallet.use(staker);
  await write(button(page, "Accept ownership"));
  // Only the new owner can hand it back, which other tests need.
  await chain.send(staker, offerHexOwnership({ address, to: chain.deployer }));
  await chain.send(chain.deployer, acceptHexOwnership({ address }));
});
