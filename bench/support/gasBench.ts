import type { IgnitionModule } from "@nomicfoundation/ignition-core";
import { artifacts, network } from "hardhat";
import {
  createPublicClient,
  createTestClient,
  createWalletClient,
  custom,
  erc20Abi,
  getAddress,
  maxUint256,
  parseAbi,
  parseEther,
  type Abi,
  type Address,
  type Hash,
  type Hex,
  type PublicClient,
  type TestClient,
  type TransactionReceipt,
} from "viem";
import { hardhat } from "viem/chains";

import { describeCall, valueOf, type Call } from "@/lib/chain/call";
import type { Sender } from "@/lib/tx/send";

const GENESIS = 1_800_000_000n;
const BLOCK_SECONDS = 12n;

const mintAbi = parseAbi(["function mint(address to, uint256 amount)"]);

/** A new chain whose clock moves only when told to, so that every run gives the same figures. */
export interface Bench {
  client: PublicClient;
  node: TestClient;
  /** Twenty accounts with ETH. The first deploys. */
  accounts: readonly [Address, Address, Address, Address, Address, Address, ...Address[]];
  /** One of those accounts, as a wallet that can also sign. */
  walletOf(account: Address): Sender;
  /** Deploys a compiled contract by name, mocks included, or any other code. */
  deploy(
    contract: string | { abi: Abi; bytecode: Hex },
    args?: readonly unknown[],
  ): Promise<Address>;
  /** Deploys an Ignition module, and gives the addresses of its results. */
  deployModule<Results extends IgnitionModule["results"]>(
    module: Omit<IgnitionModule, "results"> & { results: Results },
  ): Promise<Record<keyof Results, Address>>;
  /** A plain OpenZeppelin ERC-20. Each holder has a million, and has approved `spender` for all. */
  deployToken(holders: readonly Address[], spender?: Address): Promise<Address>;
  /** Mines one call, 12 seconds after the last. Any address can send. It approves nothing. */
  send(from: Address, call: Call): Promise<TransactionReceipt>;
  /** Moves the clock, which the next transaction sees. */
  skip(seconds: bigint): void;
  /** Notes a row: a receipt's `gasUsed`, or a figure. */
  record(id: string, gas: { gasUsed: bigint } | bigint): void;
}

/** The gas rules of today, and of the next fork, in which new storage is dearer and exempt from the cap. */
export const FORKS = {
  osaka: { rules: {}, gas: 16_000_000n },
  // Hardhat would still stop its estimates at the cap.
  amsterdam: { rules: { hardfork: "amsterdam", transactionGasCap: false }, gas: 59_000_000n },
} as const;

export type Fork = keyof typeof FORKS;

export async function createBench(
  record: (id: string, gas: number) => void,
  fork: Fork = "osaka",
): Promise<Bench> {
  const { rules, gas } = FORKS[fork];
  const initialDate = new Date(Number(GENESIS) * 1_000);
  const { provider, ignition } = await network.create({ override: { initialDate, ...rules } });
  const options = { chain: hardhat, transport: custom(provider, { retryCount: 0 }), cacheTime: 0 };
  const client = createPublicClient(options) as PublicClient;
  const node = createTestClient({ ...options, mode: "hardhat" });
  const wallet = createWalletClient(options);
  const accounts = (await wallet.getAddresses()) as unknown as Bench["accounts"];
  const funded = new Set(accounts);
  let now = GENESIS + 3_600n;

  async function mine(submit: () => Promise<Hash>): Promise<TransactionReceipt> {
    now += BLOCK_SECONDS;
    await node.setNextBlockTimestamp({ timestamp: now });
    return client.getTransactionReceipt({ hash: await submit() });
  }

  const bench: Bench = {
    client,
    node,
    accounts,
    walletOf: (account) => createWalletClient({ ...options, account }),

    async deploy(contract, args = []) {
      const { abi, bytecode } =
        typeof contract === "string" ? await artifacts.readArtifact(contract) : contract;
      const request = { account: accounts[0], abi, bytecode: bytecode as Hex, args };
      return getAddress((await mine(() => wallet.deployContract(request))).contractAddress!);
    },

    async deployModule(module) {
      const deployed = await ignition.deploy(module as IgnitionModule);
      // Ignition mines by the real clock.
      now += 3_600n;
      const entries = Object.entries(deployed).map(([name, { address }]) => [name, address]);
      return Object.fromEntries(entries);
    },

    async deployToken(holders, spender) {
      const address = await bench.deploy("PlainToken", ["COIN", 18]);
      for (const holder of holders) {
        const args = [holder, parseEther("1000000")] as const;
        await bench.send(
          holder,
          describeCall({ address, abi: mintAbi, functionName: "mint", args }),
        );
        if (!spender) continue;
        await bench.send(
          holder,
          describeCall({
            address,
            abi: erc20Abi,
            functionName: "approve",
            args: [spender, maxUint256],
          }),
        );
      }
      return address;
    },

    async send(account, call) {
      if (!funded.has(account)) {
        funded.add(account);
        await node.impersonateAccount({ address: account });
        await node.setBalance({ address: account, value: parseEther("10000") });
      }
      const request = { account, to: call.to, data: call.data, value: valueOf(call) };
      return mine(() => wallet.sendTransaction({ ...request, gas }));
    },

    skip: (seconds) => void (now += seconds),
    record: (id, gas) => record(id, Number(typeof gas === "bigint" ? gas : gas.gasUsed)),
  };
  return bench;
}
