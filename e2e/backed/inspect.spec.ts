import { encodeFunctionData, parseEther, toHex } from "viem";

import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { describeCall } from "@/lib/chain/call";
import { backedNftAbi } from "@/lib/generated/backedNft";

import { field, figure, region } from "./screen";

test("/inspect says what it could and could not verify, with no wallet", async ({
  page,
  chain,
}) => {
  const plain = await chain.deploy("PlainNft");
  const liar = await chain.deploy("Parrot");
  const question = encodeFunctionData({
    abi: backedNftAbi,
    functionName: "stakedAmount",
    args: [1n],
  });
  const answer = toHex(parseEther("100"), { size: 32 });
  await chain.send(
    chain.deployer,
    describeCall({ ...liar, functionName: "teach", args: [question, answer] }),
  );
  await chain.node.setBalance({ address: liar.address, value: parseEther("2") });
  const result = region(page, "Result");

  await page.goto(`/inspect?collection=${chain.contracts.BackedNFT}&id=1`);
  await expect(result).toContainText("The money is there");
  await expect(figure(result, "This token claims")).toHaveText("1.50 ETH");
  await expect(figure(result, "ERC-4353")).toHaveText("Declared");

  await field(page, "Collection").fill(plain.address);
  await expect(result).toContainText("It does not support ERC-4353");
  await expect(result).toContainText("This is a plain NFT collection.");

  await field(page, "Collection").fill((await chain.newAccount()).address);
  await expect(result).toContainText("There is no contract at this address");

  await field(page, "Collection").fill(liar.address);
  await expect(result).toContainText("It claims more than it holds");
  await expect(figure(result, "This token claims")).toHaveText("100 ETH");
  await expect(figure(result, "The contract holds")).toHaveText("2 ETH");
  await expect(page).toHaveURL(new RegExp(`collection=${liar.address}&id=1$`));
  await snapshot(page, "inspect");

  await chain.node.setBalance({ address: liar.address, value: parseEther("100") });
  await chain.skip(1n);
  await expect(result).toContainText("The contract holds enough, for now");
  await expect(result).toContainText("That other tokens do not claim the same money.");

  await field(page, "Token id").fill("1.5");
  await expect(field(page, "Token id")).toHaveAccessibleDescription(/whole number/);
});
