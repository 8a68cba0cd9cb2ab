// A real worker on a still chain, with a database, a mail server and endpoints of its own.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, afterEach, before, beforeEach, mock } from "node:test";
import { setTimeout as pause } from "node:timers/promises";

import { Webhook } from "standardwebhooks";
import { createPublicClient, http, parseEther, toHex } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { hardhat } from "viem/chains";

import { DAY } from "../access/setup";
import { tempFolder } from "../platform/folder";
import { setUpSubscriptions } from "../subscriptions/setup";
import { startEndpoint, startInbox } from "../support/inbox";
import { createDatabase } from "../support/postgres";
import { startRoughProvider } from "../support/roughProvider";
import { parseSettings } from "@/server/config/settings";
import { openDatabase } from "@/server/db/open";
import { openQueue } from "@/server/db/queue";
import { identifyDeployment } from "@/server/db/scope";
import { askToConfirm, confirmEmail, findListener } from "@/server/notices/listeners";
import { addWebhook } from "@/server/webhooks/webhooks";
import { createLead } from "@/worker/lead";
import { createMailer } from "@/worker/mail/send";
import { runTasks } from "@/worker/tasks";
import { deliverWebhooks } from "@/worker/webhooks";

const { TEST_DATABASE_URL } = process.env;

/** Waits for what real loops bring about. */
export async function until(isDone) {
  for (const deadline = Date.now() + 90_000; !(await isDone()); await pause(20)) {
    if (Date.now() > deadline) throw new Error(`Still not true: ${isDone}`);
  }
}

async function newDatabase() {
  const folder = mkdtempSync(path.join(tmpdir(), "latchkey-worker-"));
  const database = TEST_DATABASE_URL ? await createDatabase() : undefined;
  async function drop() {
    rmSync(folder, { recursive: true });
    await database?.drop();
  }
  return { folder, url: database?.url, drop };
}

export async function setUpWorker(changes = {}) {
  const world = await setUpSubscriptions();
  const { chain, holder, token } = world;
  const factory = await chain.deploy("StakingPoolFactory");
  const deployment = {
    chainId: hardhat.id,
    startBlock: 0,
    contracts: { ...world.contracts, StakingPoolFactory: factory.address },
  };
  const provider = await startRoughProvider(chain.provider);
  const [inbox, store, key] = [await startInbox(), await newDatabase(), generatePrivateKey()];
  await chain.rpc("hardhat_setBalance", privateKeyToAddress(key), toHex(parseEther("100")));
  const environment = {
    ...{
      CHAIN_ID: `${hardhat.id}`,
      RPC_URL: provider.url,
      PUBLIC_RPC_URL: provider.url,
      TOKENS: token.address,
    },
    ...{
      APP_ORIGIN: "https://latchkey.example",
      SESSION_SECRET: key,
      DATA_DIR: store.folder,
      DATABASE_URL: store.url,
    },
    ...{
      SMTP_URL: inbox.url,
      RELAYER_PRIVATE_KEY: key,
      RELAYER_DAILY_BUDGET: "100",
      WEBHOOK_ALLOW_HOSTS: "127.0.0.1",
    },
    ...{ INDEXER_POLL_SECONDS: "0.1", ...changes },
  };
  const settings = parseSettings(environment);
  const database = await openDatabase(settings);
  const [{ db }, queue] = [database, await openQueue(database)];
  const client = createPublicClient({
    chain: hardhat,
    transport: http(provider.url, { retryCount: 0 }),
    cacheTime: 0,
  });
  const parts = { settings, deployment, client, db, queue };
  const name = await identifyDeployment(client, deployment);
  const [lead, mailer, endpoints] = [createLead(parts), createMailer(parts), []];

  /** Runs each job that waits once, those that wait for a retry too. */
  async function drain() {
    // A post's first job queues its mails, and a task may queue a notice.
    for (const [kind, handle] of [
      ["task", runTasks(parts)],
      ["mail", mailer.handle],
      ["bulk", mailer.handle],
      ["bulk", mailer.handle],
      ["webhook", deliverWebhooks(parts)],
    ]) {
      for (const { id, data, createdOn } of await queue.fetch(kind, {
        batchSize: 1_000,
        ignoreStartAfter: true,
        includeMetadata: true,
      })) {
        await handle(data, { id, isLast: false, queuedAt: createdOn }).then(
          () => queue.complete(kind, id),
          () => queue.fail(kind, id),
        );
      }
    }
  }

  /** Lets the worker catch up, with its own transactions too. */
  async function work() {
    for (
      let before = -1n, after = 0n;
      before !== after;
      after = await client.getBlockNumber().catch(() => before)
    ) {
      before = after;
      while (await lead.step());
    }
    await drain();
  }
  await work();

  return {
    ...world,
    ...{ parts, environment, name, provider, inbox, factory, lead, work, drain },
    relayer: privateKeyToAddress(key),

    /** The settings for a worker in a process of its own, until the test ends. */
    environmentOfProcess(t) {
      // The file must name these two, which the worker never calls.
      const contracts = { ...deployment.contracts, ModuleFactory: holder, BackedNFT: holder };
      const folder = tempFolder(t, { "deployment.json": { ...deployment, contracts } });
      return { ...environment, DEPLOYMENT_FILE: `${folder}/deployment.json` };
    },

    /** Confirms an address for each account. */
    async listen(...accounts) {
      for (const account of accounts) {
        await askToConfirm(db, {
          account,
          email: `${account.toLowerCase()}@example.org`,
          timeZone: "UTC",
        });
        await confirmEmail(db, (await findListener(db, account)).confirmToken);
      }
    },

    /** The mail that has come for an account since this was last asked. */
    mailTo(account) {
      const own = inbox.mails.filter(({ recipients }) =>
        recipients[0].startsWith(account.toLowerCase()),
      );
      inbox.mails = inbox.mails.filter((mail) => !own.includes(mail));
      return own;
    },

    /** `take()` gives the events that have come since, each checked as a seller's server would. */
    async hook(access, { answer, url = (own) => own } = {}) {
      const endpoint = await startEndpoint(answer);
      endpoints.push(endpoint);
      const webhook = { url: url(endpoint.url), addedIn: await client.getBlockNumber() };
      const { id, secret } = await addWebhook(
        db,
        { deployment: name, accessId: access.id, holder },
        webhook,
      );
      const take = () =>
        endpoint.requests.splice(0).map(({ body, headers }) => ({
          id: headers["webhook-id"],
          ...new Webhook(secret).verify(body, headers),
        }));
      return Object.assign(endpoint, { id, take });
    },

    async close() {
      mailer.close();
      for (const endpoint of endpoints) endpoint.close();
      await Promise.all([queue.stop(), inbox.close(), provider.close()]);
      await database.close();
      await store.drop();
    },
  };
}

export const PRICE = 10n ** 7n;

/** One such worker for a whole suite, with mail for Alice and Bob. */
export function useWorker(changes?) {
  const w = {};
  before(async () => {
    Object.assign(w, await setUpWorker(changes));
    await w.listen(w.alice, w.bob);
  });
  beforeEach(() => void mock.method(console, "error", () => {}));
  afterEach(() => mock.restoreAll());
  after(() => w.close());

  /** Each member has joined, with an order for one renewal, and all is announced. */
  w.subscribe = async (members, { periods = 1, role = {} } = {}) => {
    // Whatever the last test began runs out.
    await w.skip(100n * DAY);
    const access = await w.open([{ ...w.plan(PRICE), ...role }]);
    for (const member of members) {
      await access.join(member);
      if (periods > 0) await access.order(member, { periods });
    }
    await w.mine(w.parts.settings.workerConfirmations);
    await w.work();
    await access.changes();
    w.inbox.mails = [];
    return { ...access, hook: await w.hook(access), title: `“Access #${access.id}”` };
  };
  w.mine = async (blocks) => {
    for (let i = 0; i < blocks; i++) await w.skip(0n);
  };
  return w;
}

export const subjectsOf = (mails) => mails.map(({ subject }) => subject).sort();
export const typesOf = (events) => events.map(({ type }) => type).sort();
