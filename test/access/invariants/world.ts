import assert from "node:assert/strict";

import { artifacts, network } from "hardhat";
import {
  decodeErrorResult,
  decodeFunctionResult,
  encodeFunctionData,
  getAddress,
  maxUint256,
  numberToHex,
  zeroAddress,
} from "viem";

import accessModule from "@/ignition/modules/access";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { getCreatedModuleAddress } from "@/lib/modules";

export const ETH = zeroAddress;
export const NOBODY = zeroAddress;
export const FUNDS = 10n ** 24n;
export const START = 1_800_000_000n;

export const textOf = (value) =>
  JSON.stringify(value, (_, field) => (typeof field === "bigint" ? `${field}` : field));

const GAS = numberToHex(16_000_000);
const ALWAYS_REVERTS = "0x5f5ffd";

/**
 * The registry with its currencies, modules and people, on a chain where gas is free and the clock
 * moves only when told to. So every balance and every deadline is exact.
 */
export async function createWorld() {
  const override = {
    initialDate: new Date(Number(START - 86_400n) * 1_000),
    initialBaseFeePerGas: 0n,
    allowBlocksWithSameTimestamp: true,
  };
  const { provider, ignition, viem } = await network.create({ override });
  const rpc = (method, ...params) => provider.request({ method, params });
  const deployed = Object.entries(await ignition.deploy(accessModule));
  const contracts = Object.fromEntries(deployed.map(([name, c]) => [name, getAddress(c.address)]));
  const registry = { address: contracts.AccessRegistry, abi: accessRegistryAbi };
  const abiOf = async (name) => (await artifacts.readArtifact(name)).abi;
  const calendar = { address: contracts.StayCalendar, abi: await abiOf("StayCalendar") };
  const discounts = { address: contracts.DiscountCodes, abi: await abiOf("DiscountCodes") };
  const errors = [registry, calendar, discounts].flatMap(({ abi }) => abi);
  errors.push(...(await abiOf("ITrustModel")));

  const [admin, ...others] = (await rpc("eth_accounts")).map((address) => getAddress(address));
  const people = others.slice(0, 11);
  const [arbiter, operator, taxOffice, artist, stranger] = people.slice(6);
  /** The keys of discount codes and of claim links. They own nothing. */
  const keys = others.slice(11, 13);
  const [holders, members] = [people.slice(0, 2), people.slice(2, 6)];
  let time = START;

  async function deploy(name, args = []) {
    const { address, abi } = await viem.deployContract(name, args);
    return { address: getAddress(address), abi };
  }

  /** Mines a call at the current time. Gives its `hash`, or the name of its `error`. */
  async function attempt({ from = admin, to = registry, fn, args, value = 0n, gas = GAS }) {
    const data = encodeFunctionData({ abi: to.abi, functionName: fn, args });
    const request = { from, to: to.address, data, value: numberToHex(value), gas };
    await rpc("evm_setNextBlockTimestamp", numberToHex(time));
    try {
      return { hash: await rpc("eth_sendTransaction", { ...request, gasPrice: "0x0" }) };
    } catch (thrown) {
      if (!/revert|out of gas|requires (at least|gas floor)/.test(thrown.message)) throw thrown;
      const data = thrown.data?.data ?? thrown.data;
      try {
        return { error: decodeErrorResult({ abi: [...errors, ...to.abi], data }).errorName };
      } catch {
        return { error: "Unnamed" };
      }
    }
  }

  async function send(call) {
    const { hash, error } = await attempt(call);
    assert.equal(error, undefined, `${call.fn} reverted with ${error}`);
    return hash;
  }

  const receiptOf = (hash) => rpc("eth_getTransactionReceipt", hash);
  const reader = await deploy("BatchReader");
  const questions = new Map();

  /** Answers a list of `[contract, function, ...arguments]` in one call. */
  async function readAll(list) {
    const asked = list.map(([contract, functionName, ...args]) => {
      const key = `${contract.address} ${functionName} ${args}`;
      if (!questions.has(key)) {
        const abi = contract.abi.filter(({ name }) => name === functionName);
        questions.set(key, { abi, data: encodeFunctionData({ abi, functionName, args }) });
      }
      return questions.get(key);
    });
    const read = { abi: reader.abi, functionName: "read" };
    const args = [list.map(([{ address }]) => address), asked.map(({ data }) => data)];
    const request = { to: reader.address, data: encodeFunctionData({ ...read, args }), gas: GAS };
    const answers = decodeFunctionResult({ ...read, data: await rpc("eth_call", request) });
    return answers.map((data, i) => {
      // Decoding is most of a step's time, and most answers are the same as before.
      const question = asked[i];
      if (question.last !== data) question.answer = decodeFunctionResult({ ...question, data });
      question.last = data;
      return question.answer;
    });
  }

  const [dollar, tether] = [await deploy("DemoDollar"), await deploy("TetherLikeToken")];
  const authorized = await deploy("AuthorizedToken");
  const tokens = [dollar, tether, authorized];
  const [badge, nft] = [await deploy("PlainToken", ["BADGE", 0]), await deploy("PlainNft")];
  const factory = await deploy("ModuleFactory");
  const codeOf = async (name, args) => rpc("eth_getCode", (await deploy(name, args)).address);
  const codes = {
    lying: await codeOf("LyingToken"),
    calling: await codeOf("CallingToken"),
    keyed: await codeOf("KeyedAccount", [admin]),
  };

  async function createModule(name, ...args) {
    const { logs } = await receiptOf(await send({ to: factory, fn: `create${name}`, args }));
    const abi = await abiOf(name);
    return { address: getAddress(getCreatedModuleAddress(factory.address, { logs })), abi };
  }

  /** Runs `work`, and then puts the chain and its clock back. */
  async function fork(work) {
    const [snapshot, before] = [await rpc("evm_snapshot"), time];
    try {
      return await work();
    } finally {
      await rpc("evm_revert", snapshot);
      time = before;
    }
  }

  const [orderSpender] = await readAll([[registry, "orderSpender"]]);
  for (const from of people) {
    await rpc("hardhat_setBalance", from, numberToHex(FUNDS));
    for (const to of tokens) {
      await send({ to, fn: "mint", args: [from, FUNDS] });
      for (const spender of [registry.address, orderSpender])
        await send({ from, to, fn: "approve", args: [spender, maxUint256] });
    }
    await send({ from, to: nft, fn: "setApprovalForAll", args: [registry.address, true] });
  }
  for (const member of members) await send({ to: badge, fn: "mint", args: [member, 1n] });
  /** The accounts that are contracts for the moment, for which `admin` signs. */
  const keyed = new Set();
  const refusesEth = members[3];
  await rpc("hardhat_setCode", refusesEth, ALWAYS_REVERTS);

  return {
    ...{ admin, people, holders, members, arbiter, operator, taxOffice, artist, stranger },
    ...{ contracts, registry, calendar, discounts, dollar, authorized, badge, nft },
    ...{ keys, refusesEth, codes, keyed },
    ...{ rpc, deploy, attempt, send, receiptOf, readAll, fork },
    currencies: [ETH, ...tokens.map(({ address }) => address)],
    /** What to ask for a balance in each currency. */
    tokens: { [ETH]: reader, ...Object.fromEntries(tokens.map((to) => [to.address, to])) },
    allowList: await createModule("AddressList", "Guests", true, people),
    blockList: await createModule("AddressList", "Barred", false, []),
    rates: [await createModule("Rates", "Taxes", []), await createModule("Rates", "Dues", [])],
    read: async (...question) => (await readAll([[registry, ...question]]))[0],
    sign: (signer, typedData) =>
      rpc("eth_signTypedData_v4", keyed.has(signer) ? admin : signer, textOf(typedData)),
    now: () => time,
    /** The time of the transactions that follow. */
    setTime: (next) => void (time = next),
  };
}
