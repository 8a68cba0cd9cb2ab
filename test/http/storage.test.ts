import assert from "node:assert/strict";
import { randomBytes, randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before, describe, it } from "node:test";

import { network } from "hardhat";
import { maxUint256, toHex } from "viem";

import { listContent, saveContent } from "@/server/content/contents";
import { openDatabase } from "@/server/db/open";
import { identifyDeployment } from "@/server/db/scope";
import { findCheckIns, recordCheckIn } from "@/server/door/checkIns";
import { findLiveSession, startSession } from "@/server/session/sessions";
import { listHelpers, nameHelper } from "@/server/team/team";

const address = (number) => toHex(number, { size: 20 });
const newScope = () => ({ deployment: randomUUID(), accessId: maxUint256 });
const text = (markdown, revision = 0) => ({ role: 1, markdown, links: [], revision });

for (const [name, databaseUrl] of [["PGlite"], ["PostgreSQL", process.env.TEST_DATABASE_URL]]) {
  const skip = name === "PostgreSQL" && !databaseUrl && "TEST_DATABASE_URL is not set";

  describe(`storage in ${name}`, { skip }, () => {
    let dataDir, servers, db, other;

    /** Two servers that start together, where the database allows more than one. */
    async function start() {
      const open = () => openDatabase({ databaseUrl, dataDir });
      servers = await Promise.all(databaseUrl ? [open(), open()] : [open()]);
      [db, other] = [servers[0].db, servers.at(-1).db];
    }
    const stop = () => Promise.all(servers.map(({ close }) => close()));

    before(async () => {
      dataDir = mkdtempSync(path.join(tmpdir(), "latchkey-storage-"));
      await start();
    });
    after(async () => {
      await stop();
      rmSync(dataDir, { recursive: true });
    });

    it("keeps content, staff, check-ins and spent nonces through a restart", async () => {
      const scope = { ...newScope(), holder: address(1) };
      const markdown = "'); drop table gate.contents; -- $1 \\ \r\n鍵 🔑";
      const links = [{ label: '"quoted" \\u0000', url: "https://example.com/?a=%00" }];
      const session = { nonce: randomUUID(), account: address(2), expiresAt: new Date(4e12) };
      await saveContent(db, scope, { ...text(markdown), links });
      await nameHelper(db, scope, { account: address(2), name: "Side door" });
      await recordCheckIn(db, scope, address(3));
      await startSession(db, session);

      await stop();
      await start();
      const [saved] = await listContent(other, scope, [1]);
      assert.deepEqual([saved.markdown, saved.links, saved.revision], [markdown, links, 1]);
      assert.deepEqual(await listHelpers(other, scope), [
        { account: address(2), name: "Side door", rights: ["door"] },
      ]);
      assert.equal((await findCheckIns(other, scope, address(3))).count, 1);
      assert.equal((await findLiveSession(other, session.nonce)).account, address(2));
      assert.equal(await startSession(other, session), false);
    });

    it("shows a restarted chain, with the same addresses, nothing of the last", async () => {
      const registry = toHex(randomBytes(20));
      const [first, again, second] = await Promise.all(
        ["2026-01-01T00:00:00Z", "2026-01-01T00:00:00Z", "2026-01-01T00:00:01Z"].map(
          async (initialDate) => {
            const { viem } = await network.create({ override: { initialDate } });
            const at = { chainId: 31_337, contracts: { AccessRegistry: registry } };
            const deployment = await identifyDeployment(await viem.getPublicClient(), at);
            return { deployment, accessId: 1n, holder: address(1) };
          },
        ),
      );
      await saveContent(db, first, text("First run"));
      await nameHelper(db, first, { account: address(2), name: "" });
      await recordCheckIn(db, first, address(3));

      assert.equal((await listContent(db, again, "all")).length, 1);
      for (const scope of [second, { ...first, accessId: 2n }]) {
        assert.deepEqual(await listContent(db, scope, "all"), []);
        assert.deepEqual(await listHelpers(db, scope), []);
        assert.equal(await findCheckIns(db, scope, address(3)), null);
      }
    });

    it("lets one of two servers win a nonce, a save or a first check-in", async () => {
      const scope = newScope();
      const race = (run) => Promise.all([run(db, "A"), run(other, "B")]);
      const session = { nonce: randomUUID(), account: address(1), expiresAt: new Date(4e12) };
      assert.deepEqual((await race((at) => startSession(at, session))).sort(), [false, true]);

      for (const revision of [0, 1]) {
        const saves = await race((at, mark) => saveContent(at, scope, text(mark, revision)));
        assert.deepEqual(await listContent(db, scope, "all"), saves.filter(Boolean));
      }
      const earlier = await race((at) => recordCheckIn(at, scope, address(1)));
      assert.deepEqual(earlier.map((one) => one?.count ?? 0).sort(), [0, 1]);
    });

    it("keeps a nonce spent after its session has expired", async () => {
      const expiresAt = new Date(Date.now() - 1_000);
      const session = { nonce: randomUUID(), account: address(1), expiresAt };
      assert.equal(await startSession(db, session), true);
      assert.equal(await findLiveSession(db, session.nonce), undefined);
      assert.equal(await startSession(db, session), false);
    });

    it("holds 100 staff, and still renames one when full", async () => {
      const scope = { ...newScope(), holder: address(1) };
      const add = (at, number, name = "") =>
        nameHelper(at, scope, { account: address(number), name }).then(
          () => true,
          ({ status }) => status,
        );
      for (let number = 1; number < 100; number++) await add(db, number);
      assert.deepEqual((await Promise.all([add(db, 100), add(other, 101)])).sort(), [409, true]);
      assert.equal(await add(db, 1, "Renamed"), true);
      const staff = await listHelpers(db, scope);
      assert.deepEqual([staff.length, staff[0].name], [100, "Renamed"]);
    });
  });
}
