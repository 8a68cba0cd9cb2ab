import assert from "node:assert/strict";
import { after, afterEach, beforeEach, describe, it } from "node:test";

import {
  createWalletClient,
  custom,
  encodeFunctionData,
  erc20Abi,
  getAddress,
  maxUint256,
  parseEther,
  stringify,
  toHex,
  zeroAddress,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { getOffer, join, leave } from "@/lib/access";
import { sendFunds } from "@/lib/money/sendFunds";
import { signCall } from "@/lib/relay/signCall";
import { getPasskeyAccount } from "@/lib/safe/passkeyAccount";
import { addOwner, getOwners, getSafeHash } from "@/lib/safe/safe";
import { closeDatabase, fromDatabase } from "@/lib/server/db/database";
import { takeLead } from "@/lib/server/db/leads";
import { leads, sendings } from "@/lib/server/db/schema";
import { getDeployment } from "@/lib/server/deployment";
import { nameDeployment } from "@/lib/server/gate/deploymentName";
import { relayerOf } from "@/lib/server/relayer/send";
import { getChainClient } from "@/lib/server/chainClient";
import { getSettings } from "@/lib/server/settings";
import { checksPasskeys, findSafeContracts } from "@/scripts/deploy/safe";
import { chase } from "@/worker/chase";

import { oneTime, stream } from "../access/setup";
import { Browser, getServer } from "../gate/server";
import { newPasskey } from "../support/passkey";

const { chain, contracts, safeContracts, open, deployToken, relayer, holder, bob } =
  await getServer();
const { client } = chain;
const token = await deployToken("AuthorizedToken");
const sent = () => client.getTransactionCount({ address: relayer });
const post = (path, body, browser = new Browser()) => browser.ask("POST", path, stringify(body));

/** What the worker does each round. */
async function seeThrough() {
  const deployment = await nameDeployment();
  await fromDatabase(async (db) => {
    const own = relayerOf(getSettings(), { db, client: getChainClient(), deployment });
    for (let round = 0; round < 2; round++) await chase(own, await client.getBlockNumber());
  });
}

async function sell(terms = oneTime({ currency: token.address })) {
  const access = await open(terms);
  const ref = { contracts, accessId: access.id };
  return {
    ...access,
    ref,
    joining: join({ ...ref, offer: await getOffer(client, { ...ref, role: 1 }) }),
  };
}

/** An account with tokens and no ETH. */
async function newMember(funds = 3_000n) {
  const account = privateKeyToAccount(generatePrivateKey());
  await token.by(holder).transfer(account.address, funds);
  const wallet = createWalletClient({ account, chain: hardhat, transport: custom(chain.provider) });
  return {
    address: account.address,
    sign: (call, more?) => signCall(wallet, { contracts, call, ...more }),
  };
}

function useRelayer() {
  beforeEach(async () => {
    await chain.rpc("hardhat_setBalance", relayer, toHex(parseEther("100")));
    await fromDatabase((db) => takeLead(db, getDeployment(), { worker: "test", relayer }));
  });
  afterEach(async () => {
    await seeThrough();
    await fromDatabase((db) => Promise.all([db.delete(leads), db.delete(sendings)]));
    getSettings().relayer.dailyBudget = parseEther("100");
  });
  after(closeDatabase);
}

describe("the relayer", () => {
  useRelayer();

  it("lands fifty joins that come at once, each once, though each is sent twice", async () => {
    const [access, before] = [await sell(), await sent()];
    const members = [];
    for (let i = 0; i < 50; i++) members.push(await newMember());
    const calls = await Promise.all(members.map((member) => member.sign(access.joining)));
    const answers = await Promise.all([...calls, ...calls].map((call) => post("relay", call)));
    await seeThrough();

    assert.equal(answers.filter(({ status }) => status === 200).length, 50);
    assert.ok(answers.every(({ status }) => [200, 409, 422].includes(status)));
    assert.deepEqual(
      [(await sent()) - before, await access.earnings(token.address)],
      [50, 150_000n],
    );
  });

  it("refuses, with the cause and at no cost, what would revert, a replay, and paying for anyone", async () => {
    const [access, member] = [await sell(), await newMember(9_000n)];
    const signed = await member.sign(access.joining);
    assert.equal((await post("relay", signed)).status, 200);
    const before = await sent();

    const refusals = [
      [signed, 422, /used/],
      [await member.sign(access.joining), 422, /already/],
      [{ ...signed, message: { ...signed.message, account: bob } }, 422, /not signed by/],
      [await member.sign((await sell(oneTime())).joining), 403, /network fees only/],
      [await member.sign(access.joining, { payer: zeroAddress }), 403, /network fees only/],
      [await member.sign(access.joining, { payer: relayer }), 403, /network fees only/],
      [{ to: token.address, data: "0x" }, 400, /message/],
    ];
    for (const [body, status, words] of refusals) {
      const answer = await post("relay", body);
      assert.equal(answer.status, status, answer.body.error);
      assert.match(answer.body.error, words);
    }
    assert.equal(await sent(), before);
  });

  it("spends at most 2% of its budget on one visitor's new accounts, and still serves another", async () => {
    getSettings().relayer.dailyBudget = parseEther("0.2");
    const [visitor, before] = [new Browser(), await client.getBalance({ address: relayer })];
    const answers = [];
    for (let i = 0; i < 20; i++) {
      answers.push(await post("passkeys", newPasskey().point, visitor));
      await seeThrough();
    }
    assert.deepEqual([answers[0].status, answers.at(-1).status], [200, 402]);
    assert.match(answers.at(-1).body.error, /Your connection has had all/);
    assert.ok(before - (await client.getBalance({ address: relayer })) <= parseEther("0.004"));
    assert.equal((await post("passkeys", newPasskey().point)).status, 200);
  });

  it("is not offered without a worker, or once its key is empty", async () => {
    await chain.rpc("hardhat_setBalance", relayer, "0x1");
    assert.match((await post("passkeys", newPasskey().point)).body.error, /can't pay network fees/);
    assert.equal((await new Browser().get("services")).body.relayer, null);
    assert.equal((await new Browser().get("health")).body.relayer, "can't pay for gas");
    await fromDatabase((db) => db.delete(leads));
    assert.equal((await post("passkeys", newPasskey().point)).status, 503);
  });
});

describe("a passkey's account", () => {
  useRelayer();

  async function newAccount() {
    const passkey = newPasskey();
    assert.equal((await post("passkeys", passkey.point)).status, 200);
    const { address: safe, signer } = await getPasskeyAccount(client, safeContracts, passkey.point);
    async function make(list, key = passkey) {
      const calls = list.map(({ to, data }) => ({ to, data, value: 0n }));
      const hash = await getSafeHash(client, {
        safe,
        calls,
        multiSend: safeContracts.SafeMultiSend,
      });
      return post("passkeys/calls", { ...passkey.point, calls, signature: key.sign(signer, hash) });
    }
    return { safe, signer, make, point: passkey.point };
  }
  const approving = (spender) => ({
    to: token.address,
    data: encodeFunctionData({
      abi: erc20Abi,
      functionName: "approve",
      args: [spender, maxUint256],
    }),
  });

  it("is a Safe that approves and joins in one signature, leaves, and sends its funds out", async () => {
    const [{ safe, signer, make, point }, access] = [
      await newAccount(),
      await sell(stream({ currency: token.address })),
    ];
    assert.deepEqual(await getOwners(client, safe), [signer]);
    assert.equal((await post("passkeys", point)).status, 409);
    await token.by(holder).transfer(safe, 7_000n);

    assert.equal((await make([approving(contracts.AccessRegistry), access.joining])).status, 200);
    assert.equal(await token.read.balanceOf(safe), 0n);
    const elsewhere = getAddress(toHex(0xbeef, { size: 20 }));
    await make([
      leave({ ...access.ref, account: safe }),
      sendFunds({ currency: token.address, amount: 7_000n, to: elsewhere }),
      addOwner({ safe, owner: bob }),
    ]);
    assert.deepEqual(
      [await token.read.balanceOf(elsewhere), await getOwners(client, safe)],
      [7_000n, [bob, signer]],
    );
  });

  it("is refused other contracts, other spenders and another passkey's signature", async () => {
    const [{ safe, make }, before] = [await newAccount(), await sent()];
    const minting = { to: token.address, data: token.data.mint(safe, 1n) };
    for (const call of [minting, approving(bob), { to: safe, data: "0x610b5925" }])
      assert.equal((await make([call])).status, 403);
    assert.equal((await make([addOwner({ safe, owner: bob })], newPasskey())).status, 422);
    assert.equal(await sent(), before);
  });

  it("needs Safe's own deployments on a real network, beside the precompile", async () => {
    assert.deepEqual(
      [await checksPasskeys(client), await findSafeContracts(client)],
      [true, undefined],
    );
  });
});
