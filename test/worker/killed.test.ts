import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, it } from "node:test";

import { sql } from "drizzle-orm";

import { script } from "@/scripts/stack/child";

import { DAY } from "../access/setup";
import { PRICE, until, useWorker } from "./setup";

const skip = !process.env.TEST_DATABASE_URL && "TEST_DATABASE_URL is not set";
const isSending = ({ method }) => method === "eth_sendRawTransaction";

describe("a worker that is killed", { skip }, () => {
  const w = useWorker();

  it("in the middle of renewals and mail has charged each member once, and lost no mail", async (t) => {
    const { db } = w.parts;
    const members = w.chain.accounts.slice(10, 18);
    for (const member of members) {
      await w.token.by(member).mint(member, 5n * PRICE);
      await w.token.by(member).approve(w.registry.address, PRICE);
    }
    await w.listen(...members);
    const access = await w.subscribe(members, { periods: 3 });
    const env = w.environmentOfProcess(t);
    const countSent = () => w.client.getTransactionCount({ address: w.relayer });
    const sent = await countSent();
    await w.lead.resign();
    await w.skip(29n * DAY);

    /** Runs a worker, as if some minutes after the last, until `arrange` has it killed. */
    async function runUntilKilled(arrange: (kill: () => void) => unknown) {
      await w.skip(300n);
      await db.execute(sql`update gate.leads set seen_at = seen_at - interval '5 minutes'`);
      await db.execute(
        sql`update latchkey_queue.job set started_on = started_on - interval '5 minutes'`,
      );
      await db.execute(
        sql`update latchkey_queue.queue set monitor_on = null, monitor_claim_on = null`,
      );
      const worker = spawn(process.execPath, script("worker/main.ts"), { env, stdio: "ignore" });
      const kill = () => void worker.kill("SIGKILL");
      t.after(kill);
      const ended = once(worker, "exit");
      await Promise.all([arrange(kill), until(() => worker.signalCode ?? worker.exitCode)]);
      assert.deepEqual(await ended, [null, "SIGKILL"]);
      w.provider.faults = {};
    }
    /** The call does not reach the node. */
    const killAt = (matches) => (kill) => {
      const error = { code: -32_603, message: "Its sender is dead" };
      w.provider.faults.intercept = (call) => (matches(call) ? (kill(), { error }) : undefined);
    };

    // It has noted the try, and not yet signed.
    await runUntilKilled(killAt(({ method }) => method === "eth_maxPriorityFeePerGas"));
    // It has stored the transaction, and the node never gets it.
    await runUntilKilled(killAt(isSending));
    assert.equal(await countSent(), sent);
    // The node has mined it, and the worker never hears.
    await runUntilKilled((kill) => {
      w.provider.faults.losesAnswer = (call) => isSending(call) && (kill(), true);
    });
    assert.deepEqual([await countSent(), w.inbox.mails], [sent + 1, []]);

    // The mail server has taken the first mail, and not yet said so.
    const mails = [];
    await runUntilKilled((kill) => {
      w.inbox.mails = { push: (mail) => (mails.push(mail), kill()) };
    });
    const inboxesOf = (some) => new Set(some.map(({ recipients }) => recipients[0]));
    assert.ok(inboxesOf(mails).size < members.length, "some mail had not gone out");

    w.inbox.mails = mails;
    await runUntilKilled(async (kill) => {
      await until(async () => {
        // A job that lost its worker is tried again after a pause, which this skips.
        await db.execute(
          sql`update latchkey_queue.job set start_after = now() where state = 'retry'`,
        );
        return (await db.$count(sql`latchkey_queue.job`, sql`state <> 'completed'`)) === 0;
      });
      kill();
    });

    for (const member of members) assert.equal(await w.token.read.balanceOf(member), 3n * PRICE);
    assert.deepEqual(
      [await access.changes(), await countSent()],
      [{ earnings: 8n * PRICE }, sent + 1],
    );

    // What was under way comes again, as the same mail and the same event.
    const distinct = (items, idOf) => [...new Map(items.map((one) => [idOf(one), one])).values()];
    const letters = distinct(mails, ({ messageId }) => messageId);
    assert.deepEqual(
      letters.map(({ recipients, subject }) => `${recipients} ${subject}`).sort(),
      members.map((one) => `${one.toLowerCase()}@example.org ${access.title} is renewed`).sort(),
    );
    assert.equal(mails.filter(({ messageId }) => messageId === mails[0].messageId).length, 2);
    assert.deepEqual(
      distinct(access.hook.take(), ({ id }) => id)
        .map(({ type, data }) => `${data.account} ${type}`)
        .sort(),
      members.flatMap((one) => [`${one} connection.renewed`, `${one} payment.received`]).sort(),
    );
  });
});
