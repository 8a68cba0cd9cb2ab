import {
  createPublicClient,
  createTestClient,
  createWalletClient,
  http,
  keccak256,
  parseEther,
  toHex,
  type Address,
  type PublicClient,
  type TransactionReceipt,
} from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { hardhat } from "viem/chains";

import type { Call } from "@/lib/chain/call";
import type { Deployment } from "@/lib/config/deployment";
import { send } from "@/lib/tx/send";
import { sendTogether, type Sending } from "@/scripts/seed/together";

/** Hardhat's first eight accounts, which are the demo wallets. Accounts 10 to 19 stay untouched. */
const ACCOUNT_NAMES = [
  "deployer",
  "holder",
  "member",
  "secondMember",
  "operator",
  "arbiter",
  "staker",
  "newcomer",
] as const;

const CROWD_SIZE = 12;

type Contracts = Required<Deployment["contracts"]>;

export interface Seeder {
  client: PublicClient;
  /** What is deployed, and what earlier seeds have added. */
  contracts: Contracts;
  accounts: Record<(typeof ACCOUNT_NAMES)[number], Address>;
  /** More people with ETH and dollars, to fill lists. They have no demo wallet. */
  crowd: readonly Address[];
  /** Sends a call in a block of its own, after any approval that it needs. */
  send(from: Address, call: Call): Promise<TransactionReceipt>;
  /** Sends calls in order, approvals included, in as few blocks as hold them. */
  together(calls: readonly Sending[]): Promise<TransactionReceipt[]>;
  /** Gives an account 100 ETH. */
  fund(address: Address): Promise<void>;
  /** The time of the latest block. */
  now(): Promise<bigint>;
  skip(seconds: bigint | number): Promise<void>;
  /** Moves the clock to this many days before the real time, unless it is there or past it. */
  daysAgo(days: number): Promise<void>;
}

/** Fills in one subject. It returns any contracts that belong in the deployment file. */
export type Seed = (seeder: Seeder) => Promise<Partial<Contracts> | void>;

export async function createSeeder(rpcUrl: string, deployment: Deployment): Promise<Seeder> {
  const transport = http(rpcUrl, { timeout: 120_000, retryCount: 0 });
  const options = { chain: hardhat, transport, pollingInterval: 20, cacheTime: 0 };
  const client = createPublicClient(options) as PublicClient;
  const node = createTestClient({ ...options, mode: "hardhat" });
  const wallet = createWalletClient(options);

  const addresses = await wallet.getAddresses();
  const named = ACCOUNT_NAMES.map((name, index) => [name, addresses[index]]);
  const crowd = Array.from({ length: CROWD_SIZE }, (_, index) =>
    privateKeyToAddress(keccak256(toHex(`latchkey demo ${index}`))),
  );
  const fund: Seeder["fund"] = (address) => node.setBalance({ address, value: parseEther("100") });
  for (const address of crowd) {
    await node.impersonateAccount({ address });
    await fund(address);
  }

  const now = async (): Promise<bigint> => (await client.getBlock()).timestamp;
  async function mineAt(timestamp: bigint): Promise<void> {
    if (timestamp <= (await now())) return;
    await node.setNextBlockTimestamp({ timestamp });
    await node.mine({ blocks: 1 });
  }

  return {
    client,
    contracts: deployment.contracts as Contracts,
    accounts: Object.fromEntries(named),
    crowd,
    send: (account, call) => send(createWalletClient({ ...options, account }), call),
    together: (calls) => sendTogether({ client, node, wallet }, calls),
    fund,
    now,
    skip: async (seconds) => mineAt((await now()) + BigInt(seconds)),
    daysAgo: (days) => mineAt(BigInt(Math.round(Date.now() / 1_000 - days * 86_400))),
  };
}
