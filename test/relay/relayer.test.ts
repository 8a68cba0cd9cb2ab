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
import { checksPasskeys, findSafeContracts } from "@/scripts/deploy/safe";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { closeDatabase, fromDatabase, getDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { takeLead } from "@/server/health/leads";
import { leads } from "@/server/health/tables";
import { atDesk, inLine } from "@/server/relay/line";
import { readKey, relayerOf, RivalCame, submitErrand } from "@/server/relay/send";
import { sendings } from "@/server/relay/tables";
import { chase } from "@/worker/chase";

import { oneTime, stream } from "../access/setup";
import { Browser, getServer } from "../support/server";
import { newPasskey } from "../support/passkey";

const { chain, provider, contracts, safeContracts, open, deployToken, relayer, holder, bob } =
  await getServer();
const { client } = chain;
const token = await deployToken("AuthorizedToken");
const sent = () => client.getTransactionCount({ address: relayer });
const post = (path, body, browser = new Browser()) => browser.ask("POST", path, stringify(body));

/** Asks again for as long as it is told to wait, as a page does. */
async function insist(path, body) {
  const answer = await post(path, body);
  return answer.status === 429 && answer.headers.has("retry-after") ? insist(path, body) : answer;
}

/** Runs `work` while transactions wait for a block. */
async function withoutAutomine(work) {
  await chain.rpc("evm_setAutomine", false);
  try {
    return await work();
  } finally {
    await chain.skip(0n);
    await chain.rpc("evm_setAutomine", true);
  }
}

/** Runs `work` on a chain that makes a block every so often. */
const withBlocksEvery = (ms, work) =>
  withoutAutomine(() => {
    const timer = setInterval(() => chain.skip(0n), ms);
    return work().finally(() => clearInterval(timer));
  });

const ownRelayer = async () =>
  relayerOf(getSettings(), {
    db: (await getDatabase()).db,
    client: getChainClient(),
    deployment: await nameDeployment(),
  });

/** What the worker does each round. */
async function seeThrough() {
  const own = await ownRelayer();
  for (let round = 0; round < 2; round++) await chase(own, await client.getBlockNumber());
}

async function sell(terms = oneTime({ currency: token.address }), options?) {
  const access = await open(terms, options);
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
    const answers = await Promise.all([...calls, ...calls].map((call) => insist("relay", call)));
    await seeThrough();

    const hashes = answers.map(({ body }) => body.hash);
    assert.deepEqual([new Set(hashes).size, hashes.slice(0, 50)], [50, hashes.slice(50)]);
    assert.deepEqual(
      [(await sent()) - before, await access.earnings(token.address)],
      [50, 150_000n],
    );
  });

  it("refuses, with the cause and at no cost, what would revert, a nonce's second call, and paying for anyone", async () => {
    const [access, member] = [await sell(), await newMember(9_000n)];
    const signed = await member.sign(access.joining);
    assert.equal((await post("relay", signed)).status, 200);
    const before = await sent();

    const refusals = [
      [await member.sign(access.joining), 422, /already/],
      [{ ...signed, message: { ...signed.message, maxCost: 1n } }, 409, /Another call/],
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

  it("answers a repeat with the transaction that carries it: waiting, mined, or with the relayer off", async () => {
    const [access, member, before] = [await sell(), await newMember(9_000n), await sent()];
    const signed = await member.sign(access.joining);
    const { body: first } = await withoutAutomine(async () => {
      const answer = await post("relay", signed);
      assert.deepEqual((await post("relay", signed)).body, answer.body);
      return answer;
    });
    await chain.skip(0n);
    await seeThrough();
    await fromDatabase((db) => db.delete(leads));
    assert.deepEqual((await post("relay", signed)).body, first);
    assert.deepEqual([(await sent()) - before, await access.earnings(token.address)], [1, 3_000n]);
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

describe("more buyers at once than there are seats", () => {
  useRelayer();

  async function sellOut(seats, buyers) {
    const access = await sell(undefined, { role: { maxConnections: seats } });
    const calls = [];
    for (let i = 0; i < buyers; i++) calls.push(await (await newMember()).sign(access.joining));
    const before = await sent();
    const answers = await withBlocksEvery(1_500, () =>
      Promise.all(calls.map((call) => insist("relay", call))),
    );
    assert.deepEqual(
      [(await sent()) - before, await access.earnings(token.address)],
      [seats, 3_000n * BigInt(seats)],
      "each transaction sells a seat",
    );
    const refused = answers.filter(({ status }) => status !== 200);
    assert.deepEqual(
      refused.map(({ status }) => status),
      Array(buyers - seats).fill(422),
    );
    assert.match(refused[0].body.error, /seats in this role are taken/);
  }

  it("cost no revert on a chain that mines on a timer", () => sellOut(15, 30));

  it("cost none with a node that can't run calls together, either", async (t) => {
    const error = { code: -32_602, message: "missing field `to`" };
    provider.faults = {
      intercept: ({ method, params }) =>
        method === "eth_call" && !params[0].to ? { error } : undefined,
    };
    t.after(() => void (provider.faults = {}));
    await sellOut(2, 4);
  });

  it("do not wait for a block while there are seats for all", async () => {
    const access = await sell(undefined, { role: { maxConnections: 3 } });
    const calls = [];
    for (let i = 0; i < 3; i++) calls.push(await (await newMember()).sign(access.joining));
    const answers = await withoutAutomine(() =>
      Promise.all(calls.map((call) => post("relay", call))),
    );
    assert.deepEqual(
      answers.map(({ status }) => status),
      [200, 200, 200],
    );
  });

  it("are not stored on a simulation that another server's buyer has outdated", async () => {
    const [access, own] = [await sell(), await ownRelayer()];
    const seen = await readKey(own);
    const { body } = await post("relay", await (await newMember()).sign(access.joining));
    const errand = (id) => ({ to: bob, data: "0x", gas: 21_000n, budgets: { access: `${id}` } });
    await assert.rejects(submitErrand(own, errand(access.id), seen), RivalCame);
    // Another access's goes on, and takes the next nonce though the last is final by now.
    await seeThrough();
    assert.equal((await submitErrand(own, errand(0), seen)).nonce, body.nonce + 1);
  });

  it("leave the database to other routes, and are told to come back once they have waited long", async () => {
    const [stuck, patience] = [Promise.withResolvers(), new AbortController()];
    let begun = 0;
    const work = () => (begun++, stuck.promise);
    const working = Array.from({ length: 20 }, () => atDesk(work));
    const [first, second] = [0, 1].map(() => inLine("one", patience.signal, () => stuck.promise));
    patience.abort();
    await assert.rejects(second, { status: 429, headers: { "retry-after": "5" } });
    assert.equal(begun, 3);
    stuck.resolve();
    await Promise.all([first, ...working]);
    assert.equal(begun, 20);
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
      const request = { ...passkey.point, calls, signature: key.sign(signer, hash) };
      return { ...(await post("passkeys/calls", request)), request };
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

  it("is made once, and makes a call once, however often it is asked", async () => {
    const [{ point }, before] = [newPasskey(), await sent()];
    await withoutAutomine(async () => {
      const [first, again] = [await post("passkeys", point), await post("passkeys", point)];
      assert.deepEqual([again.status, again.body], [200, first.body]);
    });
    const { safe, make } = await newAccount();
    const { request, body } = await make([addOwner({ safe, owner: bob })]);
    assert.deepEqual((await post("passkeys/calls", request)).body, body);
    assert.equal((await sent()) - before, 3);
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
