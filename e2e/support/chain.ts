import { globSync, readFileSync } from "node:fs";

import {
  createPublicClient,
  createTestClient,
  createWalletClient,
  getAddress,
  http,
  parseAbi,
  parseEther,
  type Abi,
  type Address,
  type LocalAccount,
  type PublicClient,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { describeCall, type Call } from "@/lib/chain/call";
import { getChainHead } from "@/lib/chain/time";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { getCurrencyBalance } from "@/lib/money/currency";
import { executeCall } from "@/lib/tx/executeCall";
import { connectToStack } from "@/scripts/stack/remote";

/** An account made by `newAccount`, or the address of one that the node signs for. */
export type Sender = LocalAccount | Address;

export type Chain = Awaited<ReturnType<typeof connectChain>>;

const mintAbi = parseAbi(["function mint(address to, uint256 amount)"]);

export const addressOf = (sender: Sender) => (typeof sender === "string" ? sender : sender.address);

/** The running stack's chain, for setting tests up and checking what they did. */
export async function connectChain(stack = connectToStack()) {
  const { rpcUrl } = stack;
  const deployment = stack.readDeployment();
  const options = {
    chain: { ...hardhat, id: deployment.chainId },
    transport: http(rpcUrl, { timeout: 60_000, retryCount: 0 }),
    pollingInterval: 50,
  };
  const client = createPublicClient({ ...options, cacheTime: 0 }) as PublicClient;
  const node = createTestClient({ ...options, mode: "hardhat" });
  const deployer = DEMO_ACCOUNTS[0]!.address;
  const walletOf = (account: Sender) => createWalletClient({ ...options, account });

  /** Sends a call down the app's own write path, approvals included, and returns its receipt. */
  function send(sender: Sender, call: Call) {
    const wallet = walletOf(sender);
    const signer = {
      getChainId: wallet.getChainId,
      sendTransaction: (request) => wallet.sendTransaction({ ...request, account: sender }),
      signTypedData: (request) => wallet.signTypedData({ ...request, account: sender }),
    };
    return executeCall({ client, wallet: signer, account: addressOf(sender) }, call);
  }

  /** Mints from DemoDollar or a mock token. For a mock collection, `amount` is a count. */
  const mint = (token: Address, to: Sender, amount: bigint) =>
    send(
      deployer,
      describeCall({
        address: token,
        abi: mintAbi,
        functionName: "mint",
        args: [addressOf(to), amount],
      }),
    );

  async function deployArtifact({ abi, bytecode }, args: unknown[] = []) {
    const hash = await walletOf(deployer).deployContract({ abi, bytecode, args });
    const { contractAddress } = await client.waitForTransactionReceipt({ hash });
    return { address: getAddress(contractAddress!), abi: abi as Abi };
  }

  return {
    stack,
    client,
    node,
    deployment,
    contracts: deployment.contracts,
    deployer,
    walletOf,
    send,
    mint,
    deployArtifact,

    /** An account that no other test knows: by default with 100 ETH and no dollars (6 decimals). */
    async newAccount({ eth = parseEther("100"), dollars = 0n } = {}) {
      const account = privateKeyToAccount(generatePrivateKey());
      await node.setBalance({ address: account.address, value: eth });
      if (dollars > 0n) await mint(deployment.contracts.DemoDollar, account, dollars);
      return account;
    },

    /** Deploys any compiled contract by name, mocks included. */
    deploy(name: string, args: unknown[] = []) {
      const [file] = globSync(`artifacts/**/${name}.json`);
      if (!file) throw new Error(`There is no artifact for ${name}. Run npm run compile.`);
      return deployArtifact(JSON.parse(readFileSync(file, "utf8")), args);
    },

    balance: (currency: Address, owner: Sender) =>
      getCurrencyBalance(client, { currency, account: addressOf(owner) }),

    /** The time that a transaction sent now would see. */
    now: async () => (await getChainHead(client)).now,

    /** The time of the block that a receipt or an event is in. */
    timeOf: async ({ blockNumber }: { blockNumber: bigint }) =>
      (await client.getBlock({ blockNumber })).timestamp,

    /** The next transaction is mined at exactly this time. */
    at: (timestamp: bigint) => node.setNextBlockTimestamp({ timestamp }),

    /** Moves the clock forward and mines a block. An open page follows by itself. */
    async skip(seconds: bigint) {
      await node.increaseTime({ seconds: Number(seconds) });
      await node.mine({ blocks: 1 });
    },
  };
}
