import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import ICAL from "ical.js";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import { encodeAccessUri } from "@/lib/access";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { renewFeed } from "@/server/notices/listeners";
import { watches } from "@/server/notices/tables";
import { connectionKey } from "@/server/notices/watches";

import { oneTime } from "../access/setup";
import { Browser, getServer } from "../support/server";
import { PROVIDER_ERRORS } from "../support/roughProvider";

const { open, provider, withFaults } = await getServer();

/** A new account's feed, with `each` connections that the worker has noted in each access. */
async function feedOf(metadatas, each = 1) {
  const [account, deployment] = [privateKeyToAddress(generatePrivateKey()), await nameDeployment()];
  const rows = [];
  for (const metadata of metadatas) {
    const accessId = `${(await open(oneTime(), { uri: encodeAccessUri(metadata) })).id}`;
    for (let number = 0; number < each; number++) {
      const subject = { kind: "connection", accessId, account, number };
      const dates = [{ to: account, title: `Task ${number}`, start: 2e9 }];
      const key = connectionKey(subject);
      rows.push({ deployment, key, within: accessId, subject, parties: [account], dates });
    }
  }
  await fromDatabase((db) => db.insert(watches).values(rows));
  const token = await fromDatabase((db) => renewFeed(db, account));
  return () => new Browser().get(`me/deadlines.ics?token=${token}`);
}

const summariesOf = ({ body }) =>
  new ICAL.Component(ICAL.parse(body))
    .getAllSubcomponents("vevent")
    .map((event) => event.getFirstPropertyValue("summary"))
    .sort();

describe("the feed of deadlines", () => {
  after(closeDatabase);

  it("has all of 1,000 connections in 250 accesses, from a few requests to the chain", async () => {
    const names = Array.from({ length: 250 }, (_, index) => `Club ${index}`);
    const read = await feedOf(
      names.map((name) => ({ name })),
      4,
    );
    const before = provider.calls.length;
    const summaries = summariesOf(await read());
    assert.equal(summaries.length, 1_000);
    assert.deepEqual(
      summaries,
      names.flatMap((name) => [0, 1, 2, 3].map((number) => `Task ${number}: ${name}`)).sort(),
    );
    const asked = provider.calls.length - before;
    assert.ok(asked <= 6, `${asked} requests`);
  });

  it("names accesses whose metadata is too long to share an answer", async () => {
    const names = ["A", "B", "C", "D", "E"];
    const read = await feedOf(names.map((name) => ({ name, description: "a".repeat(8_000) })));
    assert.deepEqual(
      summariesOf(await read()),
      names.map((name) => `Task 0: ${name}`),
    );
  });

  it("is an outage while the chain is down, and not a list with no names", async (t) => {
    t.mock.method(console, "error", () => {});
    const read = await feedOf([{ name: "A" }, { name: "B" }]);
    const intercept = ({ method }) =>
      method === "eth_call" ? { error: PROVIDER_ERRORS[1] } : undefined;
    await withFaults({ intercept }, async () => assert.equal((await read()).status, 503));
  });
});
