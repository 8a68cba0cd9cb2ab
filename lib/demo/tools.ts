import {
  createTestClient,
  custom,
  encodeFunctionData,
  parseAbi,
  parseEther,
  type Address,
  type PublicClient,
  type TestClient,
} from "viem";
import { sendTransaction } from "viem/actions";

export const FAUCET_ETH = parseEther("10");
export const FAUCET_DOLLARS = 1_000_000_000n;

const mintAbi = parseAbi(["function mint(address to, uint256 amount)"]);

/** An account of its own pays the faucet's gas, so that no demo balance moves. */
const FAUCET_PAYER: Address = "0x000000000000000000000000000000000000fa0c";

const asNode = (client: PublicClient): TestClient =>
  createTestClient({ mode: "hardhat", transport: custom(client, { retryCount: 0 }) });

/** Moves the local chain's clock forward, and mines a block so that views see it. */
export async function skipAhead(client: PublicClient, seconds: bigint): Promise<void> {
  const node = asNode(client);
  await node.increaseTime({ seconds: Number(seconds) });
  await node.mine({ blocks: 1 });
}

/** Gives any account on the local chain some ETH and demo dollars. */
export async function drip(
  client: PublicClient,
  to: Address,
  dollar: Address | undefined,
): Promise<void> {
  const node = asNode(client);
  const value = (await client.getBalance({ address: to })) + FAUCET_ETH;
  await node.setBalance({ address: to, value });
  if (!dollar) return;

  await node.setBalance({ address: FAUCET_PAYER, value: FAUCET_ETH });
  await node.impersonateAccount({ address: FAUCET_PAYER });
  const data = encodeFunctionData({
    abi: mintAbi,
    functionName: "mint",
    args: [to, FAUCET_DOLLARS],
  });
  await sendTransaction(client, { account: FAUCET_PAYER, chain: client.chain, to: dollar, data });
}
