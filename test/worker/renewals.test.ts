import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { sql } from "drizzle-orm";
import { parseEther, toHex } from "viem";

import { Supervisor } from "@/scripts/stack/supervisor";
import { findLead } from "@/server/health/leads";
import { sendings } from "@/server/relay/tables";
import { createLead } from "@/worker/lead";
import { runWorker } from "@/worker/start";

import { DAY, HOUR } from "../access/setup";
import { npmRun } from "../platform/npmRun";
import { PRICE, subjectsOf, typesOf, until, useWorker } from "./setup";

describe("the worker's renewals", () => {
  const w = useWorker();

  it("warn first, tell one member why theirs failed, hold up no other, and go on after a refill", async () => {
    const access = await w.subscribe([w.alice, w.bob]);
    await w.skip(26n * DAY);
    await w.work();
    assert.match(w.mailTo(w.alice)[0].text, /^10 USD will be taken from your wallet/);
    w.mailTo(w.bob);

    const all = await w.token.read.balanceOf(w.bob);
    await w.token.by(w.bob).transfer(w.carol, all);
    await access.changes();
    for (const wait of [3n * DAY, HOUR]) {
      await w.skip(wait);
      await w.work();
    }
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
    assert.deepEqual(subjectsOf(w.mailTo(w.alice)), [`${access.title} is renewed`]);
    const [failure, ...again] = w.mailTo(w.bob);
    assert.match(failure.text, /Your wallet has less than the 10 USD that it costs/);
    assert.deepEqual(again, []);

    await w.skip(2n * DAY);
    await w.work();
    await w.token.by(w.carol).transfer(w.bob, all);
    await access.changes();
    await w.skip(HOUR);
    await w.work();
    assert.deepEqual(await access.changes(), { bob: -PRICE, earnings: PRICE });
    assert.equal(await access.admits(w.bob), true);
  });

  it("free a lapsed seat where there is a cap, and spend nothing where there is none", async () => {
    const [capped, open] = [
      await w.subscribe([w.carol], { periods: 0, role: { maxConnections: 1 } }),
      await w.subscribe([w.carol], { periods: 0 }),
    ];
    await w.skip(30n * DAY);
    await w.work();
    assert.deepEqual([await capped.seats(), await open.seats()], [0, 1]);
    assert.deepEqual(typesOf(capped.hook.take()), ["connection.ended"]);
  });

  it("wait out a chain and a mail server that are down, and announce nothing false", async () => {
    const access = await w.subscribe([w.alice]);
    await w.skip(29n * DAY);
    w.provider.faults = {
      intercept: ({ method }) =>
        /call|estimate/.test(method)
          ? { error: { code: -32_603, message: "Internal error" } }
          : undefined,
    };
    await w.work();
    w.provider.faults = { down: 502 };
    await w.skip(HOUR);
    await w.work();
    assert.equal(
      (await findLead(w.parts.db, w.parts.deployment)).problem,
      "can't follow the chain",
    );

    [w.provider.faults, w.inbox.isDown] = [{}, true];
    await w.work();
    await w.drain();
    assert.deepEqual(w.inbox.mails, []);
    w.inbox.isDown = false;
    await w.drain();
    assert.deepEqual(subjectsOf(w.mailTo(w.alice)), [`${access.title} is renewed`]);
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
    assert.equal((await findLead(w.parts.db, w.parts.deployment)).problem, null);
  });

  it("lose nothing and repeat nothing, wherever a worker is cut off", async () => {
    const access = await w.subscribe([w.alice], { periods: 200 });
    await w.lead.resign();
    let renewals = 0n;
    // Each time it gets one request further, to the chain or the database, before all of them fail.
    for (let [allowed, wasCut] = [0, true]; wasCut; allowed++) {
      await w.skip(renewals++ === 0n ? 29n * DAY : 30n * DAY);
      let used = 0;
      const spend = () => {
        if (used++ >= allowed) throw new Error("killed");
      };
      w.provider.faults = {
        intercept: () =>
          used++ >= allowed ? { error: { code: -32_603, message: "killed" } } : undefined,
      };
      const dying = (db) =>
        new Proxy(db, {
          get(target, key) {
            if (key === "transaction")
              return (work) =>
                target.transaction(async (tx) => [await work(dying(tx)), spend()][0]);
            if (["insert", "update"].includes(key)) spend();
            return typeof target[key] === "function" ? target[key].bind(target) : target[key];
          },
        });
      const doomed = createLead({ ...w.parts, db: dying(w.parts.db) });
      for (let round = 0; round < 2; round++) await doomed.step();
      wasCut = used > allowed;

      w.provider.faults = {};
      await w.parts.db.execute(sql`update gate.leads set seen_at = now() - interval '31 seconds'`);
      await w.skip(10n);
      await w.work();
      await w.lead.resign();
      assert.deepEqual(
        await access.changes(),
        { alice: -PRICE, earnings: PRICE },
        `cut off at ${allowed}`,
      );
      assert.deepEqual(subjectsOf(w.mailTo(w.alice)), [`${access.title} is renewed`]);
      assert.deepEqual(typesOf(access.hook.take()), ["connection.renewed", "payment.received"]);
    }
    assert.ok(renewals > 30n);
    await access.leave(w.alice);
  });

  it("are made and announced once by two workers, and a slow endpoint holds up no other", async () => {
    const access = await w.subscribe([w.alice, w.bob, w.carol]);
    const stuck = Promise.withResolvers();
    const slow = await w.hook(access, { answer: () => stuck.promise });
    await w.lead.resign();
    const workers = [runWorker(w.parts), runWorker(w.parts)];
    try {
      await w.skip(29n * DAY);
      await until(
        () =>
          access.hook.requests.length >= 6 && w.inbox.mails.length >= 2 && slow.requests.length > 0,
      );
    } finally {
      stuck.resolve(200);
      await Promise.all(workers.map((worker) => worker.stop()));
    }
    await w.work();
    assert.deepEqual(
      [access.hook.take().length, slow.take().length, w.inbox.mails.length],
      [6, 6, 2],
    );
    assert.deepEqual(await access.changes(), {
      alice: -PRICE,
      bob: -PRICE,
      carol: -PRICE,
      earnings: 3n * PRICE,
    });
  });

  it("go on when visitors have spent the access's budget", async () => {
    const access = await w.subscribe([w.alice]);
    const spent = {
      deployment: w.name,
      sender: w.carol,
      nonce: 0,
      signed: "0x",
      hashes: [],
      isFinal: true,
    };
    await w.parts.db
      .insert(sendings)
      .values({ ...spent, budgets: [`access ${access.id}`], cost: parseEther("25") });
    await w.skip(29n * DAY);
    await w.work();
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
  });

  const skip = !process.env.TEST_DATABASE_URL && "TEST_DATABASE_URL is not set";
  it("are made by `npm run serve worker`, in a process of its own", { skip }, async (t) => {
    const access = await w.subscribe([w.alice]);
    await w.lead.resign();
    const env = w.environmentOfProcess(t);
    const supervisor = new Supervisor({});
    await w.skip(29n * DAY);
    try {
      const isReady = async () => access.hook.requests.length >= 2 && w.inbox.mails.length >= 1;
      await supervisor.start({
        name: "serve",
        title: "The worker",
        args: npmRun("serve", "worker"),
        env,
        isReady,
      });
    } finally {
      await supervisor.close();
    }
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
    assert.deepEqual(subjectsOf(w.mailTo(w.alice)), [`${access.title} is renewed`]);
  });

  it("are sent again at a higher fee if they wait too long, under the same nonce", async () => {
    const access = await w.subscribe([w.alice]);
    await w.skip(29n * DAY);
    const sent = await w.client.getTransactionCount({ address: w.relayer });
    w.provider.faults = {
      intercept: ({ method }) =>
        method === "eth_sendRawTransaction" ? { result: toHex(1, { size: 32 }) } : undefined,
    };
    await w.work();
    await w.parts.db.update(sendings).set({ signedAt: new Date(0) });
    w.provider.faults = {
      intercept: ({ method }) =>
        method === "eth_maxPriorityFeePerGas" ? { result: toHex(5_000_000_000n) } : undefined,
    };
    await w.work();
    w.provider.faults = {};

    const { transactions } = await w.client.getBlock({ includeTransactions: true });
    assert.deepEqual(
      transactions.map(({ nonce, maxPriorityFeePerGas }) => [nonce, maxPriorityFeePerGas]),
      [[sent, 5_000_000_000n]],
    );
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
  });
});

describe("a reorg", () => {
  const w = useWorker({ WORKER_CONFIRMATIONS: "3" });

  it("announces nothing that it took back, and a renewal that it dropped is made again, once", async () => {
    const access = await w.subscribe([w.alice]);
    await w.skip(29n * DAY);
    const fork = await w.chain.rpc("evm_snapshot");
    await access.join(w.bob);
    await w.work();
    assert.equal(await access.standing(w.alice), undefined, "it was carried out");
    await w.chain.rpc("evm_revert", fork);

    for (let block = 0; block < 6; block++) {
      await w.skip(12n);
      await w.work();
    }
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
    assert.deepEqual(
      access.hook.take().map(({ data }) => data.account),
      [w.alice, w.alice],
    );
    assert.deepEqual(w.mailTo(w.bob), []);
  });

  it("that is deeper than was allowed for is logged, and the new chain is read", async () => {
    const access = await w.subscribe([]);
    const fork = await w.chain.rpc("evm_snapshot");
    await w.mine(6);
    await w.work();
    await w.chain.rpc("evm_revert", fork);
    await access.join(w.bob);
    await w.mine(8);
    await w.work();
    assert.deepEqual(typesOf(access.hook.take()), ["connection.started", "payment.received"]);
    assert.match(console.error.mock.calls[0].arguments[0], /Raise WORKER_CONFIRMATIONS/);
  });
});
