import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { hashTypedData } from "viem";

import { DOOR_AUDIENCE, encodePass, getPassTypedData, signPass } from "@/lib/guard";
import { closeDatabase } from "@/server/db/database";

import { DAY, oneTime } from "../access/setup";
import { Browser, getServer } from "../support/server";

const inSeconds = (seconds) => Math.floor(Date.now() / 1_000) + seconds;

describe("the door", () => {
  let server, holder, carol;
  before(async () => {
    server = await getServer();
    [holder, carol] = await Promise.all([server.holder, server.carol].map(server.signedIn));
  });
  after(closeDatabase);

  async function setUp(terms = oneTime(), options?) {
    const access = await server.open(terms, options);
    const { contracts, signerOf } = server;
    const scope = { chainId: 31_337, contracts, accessId: access.id, audience: DOOR_AUDIENCE };
    const passOf = (account, changes?) => signPass(signerOf(account), { ...scope, ...changes });
    const scan = async (pass, by = holder) =>
      by.ask("POST", `access/${access.id}/door`, { pass: await pass });
    const reasonFor = async (pass) => {
      const { admitted, reason } = (await scan(pass)).body;
      assert.equal(admitted, reason === "connected");
      return reason;
    };
    return { access, scope, passOf, scan, reasonFor };
  }

  it("admits a member, and tells of each earlier check-in", async () => {
    const { alice, chain } = server;
    const { access, passOf, scan } = await setUp();
    await access.join(alice);
    const pass = await passOf(alice);
    const began = inSeconds(0);
    const until = Number(chain.now() + 30n * DAY);
    assert.deepEqual((await scan(pass)).body, {
      ...{ admitted: true, reason: "connected", account: alice, role: 1, earlier: null },
      ...{ until, connections: [{ role: 1, quantity: 1, until }] },
    });

    const wrapped = ` ${pass.slice(0, 76)}\r\n${pass.slice(76)}\n`;
    const { earlier } = (await scan(wrapped)).body;
    assert.equal(earlier.count, 1);
    assert.ok(earlier.lastAt >= began && earlier.lastAt <= inSeconds(0));

    await access.leave(alice);
    for (let round = 0; round < 2; round++) {
      const { admitted, earlier } = (await scan(pass)).body;
      assert.deepEqual([admitted, earlier.count], [false, 2]);
    }
  });

  it("refuses a pass that is expired, foreign, altered or no pass, and records none", async () => {
    const { alice, bob, contracts } = server;
    const { access, passOf, scan, reasonFor } = await setUp();
    await access.join(alice);
    const swap = async (pass, from, to) => (await pass).replace(`.${from}.`, `.${to}.`);
    const elsewhere = { accessId: access.id + 1n };
    const past = inSeconds(-1);
    for (const [pass, reason] of [
      [passOf(alice, { expiresAt: past }), "expired"],
      [passOf(alice, { expiresAt: inSeconds(3_600) }), "tooLongLived"],
      [passOf(alice, elsewhere), "otherAccess"],
      [await passOf(alice).then((text) => text.replace(".31337.", ".1.")), "otherNetwork"],
      [passOf(alice, { audience: "https://shop.example" }), "badSignature"],
      [passOf(alice, { contracts: { AccessRegistry: contracts.StreamModel } }), "badSignature"],
      [swap(passOf(alice, elsewhere), elsewhere.accessId, access.id), "badSignature"],
      [swap(passOf(alice, { expiresAt: past }), past, past + 200), "badSignature"],
      [swap(passOf(bob), bob, alice), "badSignature"],
      [`latchkey1.31337.${access.id}.${alice}.${inSeconds(60)}.`, "badSignature"],
      [`latchkey1.31337.${access.id}.${alice}.${inSeconds(60)}.A`, "malformed"],
      [`latchkey1.31337.${"9".repeat(78)}.${alice}.${inSeconds(60)}.AA`, "malformed"],
      ["https://example.com", "malformed"],
      ["", "malformed"],
    ]) {
      assert.equal(await reasonFor(pass), reason, await pass);
    }
    assert.equal((await scan(passOf(alice))).body.earlier, null);
  });

  it("says why an account with a good pass is not connected", async () => {
    const { alice, bob, chain } = server;
    const token = await server.deployToken();
    const list = [{ kind: "erc20Balance", target: token.address, id: 0n, minimum: 1n }];
    const { access, passOf, reasonFor } = await setUp(oneTime({ maxAdvance: 9n * DAY }), {
      role: { proofs: { list, required: 0, continuous: true } },
    });
    const reasons = [await reasonFor(passOf(alice))];
    for (const step of [
      () => access.join(alice, { startTime: chain.now() + DAY }),
      () => chain.skip(DAY),
      () => token.by(alice).transfer(bob, 10n ** 40n),
      () => chain.skip(30n * DAY),
    ]) {
      await step();
      reasons.push(await reasonFor(passOf(alice)));
    }
    assert.deepEqual(reasons, ["notMember", "notStarted", "connected", "proofsFail", "ended"]);
  });

  it("admits a real Safe, and gives no verdict while the chain is down", async () => {
    const safe = await server.newSafe();
    const { access, scope, scan, reasonFor } = await setUp();
    await access.join(safe.address);
    const claim = { account: safe.address, expiresAt: inSeconds(300) };
    const signature = await safe.sign(hashTypedData(getPassTypedData(scope, claim)));
    const pass = encodePass({ ...scope, ...claim, signature });

    await server.whileDown("error", async () => assert.equal((await scan(pass)).status, 503));
    assert.equal(await reasonFor(pass), "connected");
  });

  it("is for the holder and the staff whom the current holder names", async () => {
    const { access, passOf, scan } = await setUp();
    await access.join(server.alice);
    const pass = await passOf(server.alice);
    const staff = `access/${access.id}/staff`;
    const entry = `${staff}/${server.carol.toLowerCase()}`;
    const statusAt = async (browser) => (await scan(pass, browser)).status;
    assert.deepEqual([await statusAt(new Browser()), await statusAt(carol)], [401, 403]);

    await holder.ask("PUT", entry, { name: "Side door" });
    const named = [{ account: server.carol, name: "Side door", rights: ["door"] }];
    assert.deepEqual((await holder.get(staff)).body.items, named);
    assert.equal((await scan(pass, carol)).body.admitted, true);
    const otherRights = await Promise.all([
      carol.get(staff),
      carol.ask("PUT", `${staff}/${server.bob}`, {}),
      carol.ask("DELETE", entry),
      carol.get(`access/${access.id}/content`),
      carol.get(`access/${(await server.open(oneTime())).id}/door`),
    ]);
    assert.deepEqual(new Set(otherRights.map(({ status }) => status)), new Set([403]));

    await holder.ask("DELETE", entry);
    assert.equal(await statusAt(carol), 403);

    await holder.ask("PUT", entry, {});
    assert.equal(await statusAt(carol), 200);
    await server.registry.by(server.holder).transferFrom(server.holder, server.bob, access.id);
    assert.deepEqual([await statusAt(carol), await statusAt(holder)], [403, 403]);
    assert.deepEqual((await (await server.signedIn(server.bob)).get(staff)).body.items, []);
  });
});
