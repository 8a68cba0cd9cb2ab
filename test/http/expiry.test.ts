import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { describe, it } from "node:test";

import { sql } from "drizzle-orm";
import sharp from "sharp";

import { encodeAccessUri } from "@/lib/access";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase, getDatabase } from "@/server/db/database";
import { cursors } from "@/server/health/tables";
import { pictures } from "@/server/uploads/tables";
import { sweepPictures } from "@/worker/pictures";

import { oneTime } from "../access/setup";
import { PROVIDER_ERRORS } from "../support/roughProvider";
import { readCounts, run, withOwnStorage } from "../uploads/room";
import { Browser, getServer, ORIGIN } from "../support/server";

const { chain, open, registry, signedIn, withFaults, holder } = await getServer();

const sweep = async () =>
  sweepPictures({
    ...(await getDatabase()),
    client: getChainClient(),
    deployment: getDeployment(),
  });

const wait = (days) =>
  run(sql`update gate.pictures set needed_at = needed_at - make_interval(days => ${days})`);

async function upload(pixels = randomBytes(192)) {
  const png = await sharp(pixels, { raw: { width: 8, height: 8, channels: 3 } })
    .png()
    .toBuffer();
  return (await new Browser().ask("POST", "pictures", png)).body.url;
}

/** A row as it was before pictures had an uploader or a registry. */
async function storeOld() {
  const hash = randomBytes(32).toString("base64url");
  await fromDatabase((db) => db.insert(pictures).values({ hash, bytes: randomBytes(9) }));
  return `${ORIGIN}/api/pictures/${hash}`;
}

const name = (image) => open(oneTime(), { uri: encodeAccessUri({ name: "Club", image }) });
const fetchPicture = (url) => new Browser().get(url.split("/api/")[1]);
const areThere = (...urls) =>
  Promise.all(urls.map(async (url) => (await fetchPicture(url)).status === 200));

describe("a picture", () => {
  withOwnStorage();

  it("expires 30 days after it was last uploaded or named, and gives its room back", async () => {
    const pixels = randomBytes(192);
    const [unused, replaced, again] = [await upload(), await upload(), await upload(pixels)];
    const { id } = await name(replaced);
    await wait(29);
    await sweep();
    assert.deepEqual(await areThere(unused, replaced, again), [true, true, true]);

    await registry.by(holder).setMetadataUri(id, "");
    await upload(pixels);
    await wait(2);
    await sweep();
    assert.deepEqual(await areThere(unused, replaced, again), [false, true, true]);
    await wait(29);
    await sweep();
    assert.deepEqual(await areThere(replaced, again), [false, false]);
    assert.deepEqual(await readCounts(), { all: 0, visitors: 0 });
  });

  it("stays while anything names it, however old it is and however it is named", async () => {
    const urls = [await upload(), await storeOld(), await upload(), await upload(), await upload()];
    const [plain, old, encoded, moved, inContent] = urls;
    const { id } = await name(plain);
    await name(old);
    const json = JSON.stringify({ banner: encoded }).replaceAll("/", "\\/");
    await open(oneTime(), { uri: `data:application/json;base64,${btoa(json)}` });
    await name(moved.replace(ORIGIN, "https://earlier.example"));
    const content = { markdown: `![](${inContent})`, links: [], revision: 0 };
    await (await signedIn(holder)).ask("PUT", `access/${id}/content/1`, content);

    const oldAndUnused = await storeOld();
    await wait(400);
    await sweep();
    assert.deepEqual(await areThere(...urls, oldAndUnused), [...urls.map(() => true), false]);
  });

  it("stays while the chain can't be read, or its node is far behind", async (t) => {
    const [used, unused] = [await upload(), await upload()];
    await name(used);
    await wait(31);
    // The number of accesses can be read, and their metadata can't.
    const intercept = ({ method, params }) =>
      method === "eth_call" && params[0].data.length > 10
        ? { error: PROVIDER_ERRORS[4] }
        : undefined;
    await withFaults({ intercept }, () => assert.rejects(sweep()));

    t.mock.timers.enable({ apis: ["Date"], now: Number(chain.now() + 2n * 86_400n) * 1_000 });
    await sweep();
    assert.deepEqual(await areThere(used, unused), [true, true]);
  });

  it("that may be another app's, in a database that two share, is left alone", async () => {
    const others = await upload();
    await run(sql`update gate.pictures set registry = '1:0xother'`);
    const [old, own] = [await storeOld(), await upload()];
    const cursor = { deployment: "1:0xother", marks: [], sinceBlock: 0n, sinceTime: 0n };
    await fromDatabase((db) => db.insert(cursors).values(cursor));
    await wait(31);
    await sweep();
    assert.deepEqual(await areThere(others, old, own), [true, true, false]);
  });
});
