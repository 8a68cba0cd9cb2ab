// Someone with Circle's USDC for each way of sending, and a stream that they can top up.
import { after, afterEach, beforeEach } from "node:test";

import { concat, createWalletClient, custom, parseEther, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { getConnection, getOffer, join, topUp } from "@/lib/access";
import { answerAsSafe } from "@/lib/passkeys/actAsSafe";
import { sendAsSafe } from "@/lib/passkeys/sendAsSafe";
import { getPasskeyAccount } from "@/lib/safe/passkeyAccount";
import { encodeMultiSend } from "@/lib/safe/safe";
import { send } from "@/lib/tx/send";
import { getDeployment } from "@/server/config/deployment";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { takeLead } from "@/server/health/leads";
import { leads } from "@/server/health/tables";
import { sendings } from "@/server/relay/tables";

import { stream } from "../access/setup";
import { getServer } from "../support/server";
import { newPasskey } from "../support/passkey";
import { deployUsdc } from "../support/usdc";

const server = await getServer();
export const { chain, contracts } = server;
const { client } = chain;
const multiSend = server.safeContracts.SafeMultiSend;

export async function newKey(eth = parseEther("100")) {
  const account = privateKeyToAccount(generatePrivateKey());
  await chain.rpc("hardhat_setBalance", account.address, toHex(eth));
  return createWalletClient({
    account,
    chain: hardhat,
    transport: custom(chain.provider, { retryCount: 0 }),
  });
}

const minter = await newKey();
export const usdc = await deployUsdc({ wallet: minter, client });
export const dollarsOf = (address) => chain.balance(usdc.address, address);

const ref = {
  contracts,
  accessId: (await server.open(stream({ currency: usdc.address, rate: 1n }))).id,
};
const offer = await getOffer(client, { ...ref, role: 1 });
await usdc.mint(minter.account.address, 7_000n);
await send(minter, join({ ...ref, offer }));
const connection = await getConnection(client, { ...ref, account: minter.account.address });

export const topUpOf = (amount) => topUp({ ...ref, offer, connection, amount });

/** Says that a worker is there, so that the routes relay. */
export function useRelayer() {
  beforeEach(async () => {
    await chain.rpc("hardhat_setBalance", server.relayer, toHex(parseEther("100")));
    await fromDatabase((db) =>
      takeLead(db, getDeployment(), { worker: "test", relayer: server.relayer }),
    );
  });
  afterEach(async () => {
    await chain.rpc("evm_setAutomine", true);
    await fromDatabase((db) => Promise.all([db.delete(leads), db.delete(sendings)]));
  });
  after(closeDatabase);
}

/** A wallet's provider, from a function for each method. A test may replace them. */
async function payerOf(address, methods, more = {}) {
  await usdc.mint(address, 1_000_000n);
  async function request({ method, params }) {
    if (method === "eth_chainId") return toHex(hardhat.id);
    if (!methods[method]) throw Object.assign(new Error("Unsupported"), { code: 4_200 });
    return methods[method](...params);
  }
  return { address, methods, provider: { request }, ...more };
}

/** As MetaMask may, it chooses its own nonce, whatever the page names. */
const methodsOf = (key) => ({
  eth_sendTransaction: ({ to, data, value = 0 }) =>
    key.sendTransaction({ to, data, value: BigInt(value) }),
  eth_signTypedData_v4: (_, typed) => key.signTypedData(JSON.parse(typed)),
});

async function withKey(eth?) {
  const key = await newKey(eth);
  return payerOf(key.account.address, methodsOf(key), { key });
}

/** It delegates (EIP-7702) to code that makes calls all or none, and that checks no signatures. */
export async function withDelegate(eth?) {
  const payer = await withKey(eth);
  const { address, key } = payer;
  await chain.rpc("hardhat_setCode", address, concat(["0xef0100", multiSend]));
  const sendBatch = (calls, more = {}) => {
    const data = encodeMultiSend(calls.map((call) => ({ ...call, value: BigInt(call.value) })));
    return key.sendTransaction({ to: address, data, gas: 1_000_000n, ...more });
  };
  const hashes = [];
  Object.assign(payer.methods, {
    wallet_getCapabilities: () => ({ [toHex(hardhat.id)]: { atomic: { status: "supported" } } }),
    wallet_sendCalls: async ({ calls }) => ({ id: `${hashes.push(await sendBatch(calls)) - 1}` }),
    wallet_getCallsStatus: (id) => ({ status: 200, receipts: [{ transactionHash: hashes[id] }] }),
  });
  return { ...payer, sendBatch };
}

async function withPasskey() {
  const { point, sign } = newPasskey();
  const {
    address: safe,
    signer,
    creation,
  } = await getPasskeyAccount(client, server.safeContracts, point);
  await chain.send(server.deployer, creation);
  const session = { safe, signer, passkey: { id: "key", ...point } };
  const asSafe = (context) =>
    sendAsSafe(context, session, multiSend, async (_, owner, hash) => sign(owner, hash));
  return payerOf(safe, {}, { wallet: { asSafe } });
}

async function withSecondOwner() {
  const { address: safe, owner } = await server.newSafe();
  const key = createWalletClient({
    account: owner,
    chain: hardhat,
    transport: custom(chain.provider),
  });
  const { provider } = await payerOf(owner.address, methodsOf(key));
  const session = { safe, owner: owner.address, connectorId: "owner" };
  const wallet = { session, client, chainId: hardhat.id, getOwnerProvider: async () => provider };
  const eth_sendTransaction = (...params) => answerAsSafe(wallet, "eth_sendTransaction", params);
  const asSafe = (context) => sendAsSafe(context, session, multiSend);
  return payerOf(safe, { eth_sendTransaction }, { wallet: { asSafe } });
}

/** Its proposals wait until `letSignersAct`. */
async function withSigners() {
  const safe = await server.newSafe();
  let waiting = 0;
  async function eth_sendTransaction({ to, data }) {
    const hash = await safe.propose({ to, data, value: 0n });
    waiting++;
    return hash;
  }
  async function letSignersAct() {
    for (; waiting > 0; waiting--) await safe.execute();
  }
  return payerOf(safe.address, { eth_sendTransaction }, { letSignersAct });
}

export const PAYERS = {
  "a wallet": () => withKey(),
  "a batch": () => withDelegate(),
  "the relayer": () => withKey(0n),
  "a passkey": withPasskey,
  "a Safe's second owner": withSecondOwner,
  "a Safe's signers": withSigners,
};
