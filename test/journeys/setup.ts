// Everything here goes through the SDK's actions, and so knows nothing of the contracts' insides.
import { createWalletClient, custom, erc20Abi, parseEther, publicActions, testActions } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import * as access from "@/lib/access";
import { checkAccess } from "@/lib/guard/check";
import { createRates, getCreatedModuleAddress } from "@/lib/modules";
import { send } from "@/lib/tx/send";
import { startEvm } from "@/test/journeys/evms";
import { deployUsdc } from "@/test/support/usdc";

export const usd = (dollars: number) => BigInt(Math.round(dollars * 100)) * 10_000n;

export const PUBLIC = { accessibility: "public", fungibleConnections: true, maxConnections: 0 };

export async function setUpWorld(evm) {
  const { connection, contracts, stop } = await startEvm(evm);
  // A hosted node estimates at the time of its last block, and a local one at that of its next.
  const request = ({ method, params }) =>
    connection.provider.request({
      method,
      params: method === "eth_estimateGas" ? [params[0], "latest"] : params,
    });
  const transport = custom({ request }, { retryCount: 0 });
  const options = { chain: hardhat, transport, pollingInterval: 5, cacheTime: 0 };
  const client = createWalletClient(options)
    .extend(publicActions)
    .extend(testActions({ mode: "hardhat" }));

  /** A wallet with a key of its own, some ETH and this much USDC. */
  async function newPerson(dollars = 0) {
    const account = privateKeyToAccount(generatePrivateKey());
    const { address } = account;
    await client.setBalance({ address, value: parseEther("100") });
    if (dollars > 0) await usdc.mint(address, usd(dollars));
    return Object.assign(createWalletClient({ ...options, account }), { address });
  }
  const usdc = await deployUsdc({ wallet: await newPerson(), client });
  const currency = usdc.address;

  async function newRates(owner, fees) {
    const labelled = fees.map((fee) => ({ label: "Fee", fee }));
    const call = createRates({ address: contracts.ModuleFactory, name: "Fees", fees: labelled });
    const address = getCreatedModuleAddress(contracts.ModuleFactory, await send(owner, call));
    return { name: "", module: address, isMutable: true };
  }

  /** A new holder's access, whose role 1 has these terms. */
  async function open(terms, { fees = [], settings = {} } = {}) {
    const holder = await newPerson();
    const mint = access.mintAccess({
      contracts,
      uri: access.encodeAccessUri({ name: "Journey" }),
      settings: { ...PUBLIC, ...settings },
      roles: [{ id: 1, name: "Member", terms }],
      modules: fees.length > 0 ? [await newRates(holder, fees)] : [],
    });
    const accessId = access.getMintedAccessId(contracts, await send(holder, mint));
    const ref = { contracts, accessId };
    const getOffer = () => access.getOffer(client, { ...ref, role: 1 });
    const getConnection = ({ address }) =>
      access.getConnection(client, { ...ref, account: address });
    const payout = { ...ref, currency: terms.currency, to: holder.address };
    return {
      holder,
      ref,
      getOffer,
      getConnection,
      join: async (member, amount?) =>
        send(member, access.join({ ...ref, offer: await getOffer(), amount })),
      leave: (member) => send(member, access.disconnect({ ...ref, account: member.address })),
      move: async (sender, member, move) =>
        send(sender, access.makeMove({ ...ref, connection: await getConnection(member), ...move })),
      isIn: async ({ address }) =>
        (await checkAccess(client, { ...ref, account: address })).connected,
      collect: (...members) =>
        send(
          holder,
          access.collectEarnings({ ...payout, accounts: members.map(({ address }) => address) }),
        ),
    };
  }

  return {
    client,
    contracts,
    usdc,
    currency,
    stop,
    newPerson,
    newRates,
    open,
    balanceOf: ({ address }) =>
      client.readContract({
        address: currency,
        abi: erc20Abi,
        functionName: "balanceOf",
        args: [address],
      }),
    async withdrawCredit(person) {
      const owed = { contracts, currency, account: person.address, to: person.address };
      const amount = await access.getCredit(client, owed);
      await send(person, access.withdrawCredit({ ...owed, amount }));
    },
    timeOf: async ({ blockNumber }) => (await client.getBlock({ blockNumber })).timestamp,
    async mineAt(timestamp) {
      await client.setNextBlockTimestamp({ timestamp });
      await client.mine({ blocks: 1 });
    },
    /** The same wallet, if its transactions are mined at this time, after their estimates. */
    minedAt: (wallet, timestamp) => ({
      ...wallet,
      async sendTransaction(request) {
        await client.setNextBlockTimestamp({ timestamp });
        return wallet.sendTransaction(request);
      },
    }),
  };
}
