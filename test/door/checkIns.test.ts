import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { tabulateCheckIns } from "@/lib/exports/checkIns";
import { DOOR_AUDIENCE, signPass } from "@/lib/guard";
import { closeDatabase } from "@/server/db/database";

import { oneTime } from "../access/setup";
import { Browser, getServer } from "../support/server";

describe("who came in", () => {
  let server, holder, carol;
  before(async () => {
    server = await getServer();
    [holder, carol] = await Promise.all([server.holder, server.carol].map(server.signedIn));
  });
  after(closeDatabase);

  /** Carol lets Alice in, the holder turns Bob away and then lets Alice and Bob in, and Carol goes. */
  async function setUp() {
    const { alice, bob, contracts, signerOf } = server;
    const access = await server.open(oneTime());
    const scope = { chainId: 31_337, contracts, accessId: access.id, audience: DOOR_AUDIENCE };
    const scan = async (by, guest) =>
      by.ask("POST", `access/${access.id}/door`, { pass: await signPass(signerOf(guest), scope) });
    const staff = `access/${access.id}/staff/${server.carol}`;
    await holder.ask("PUT", staff, { name: "Side door" });
    await access.join(alice);
    await scan(carol, alice);
    await scan(holder, bob);
    await access.join(bob);
    await scan(holder, alice);
    await scan(holder, bob);
    return { access, staff, path: `access/${access.id}/check-ins` };
  }

  it("lists each yes and who gave it, latest first, also after they leave the staff", async () => {
    const began = Math.floor(Date.now() / 1_000);
    const { staff, path } = await setUp();
    await holder.ask("DELETE", staff);
    const { items, hasNext } = (await holder.get(path)).body;
    assert.deepEqual(
      items.map((one) => [one.account, one.visit, one.role, one.doorkeeper, one.doorkeeperName]),
      [
        [server.bob, 1, 1, server.holder, ""],
        [server.alice, 2, 1, server.holder, ""],
        [server.alice, 1, 1, server.carol, "Side door"],
      ],
    );
    assert.equal(hasNext, false);
    assert.ok(items.every(({ at }) => at >= began && at <= Date.now() / 1_000));
  });

  it("exports every page, oldest first", async () => {
    const { access } = await setUp();
    const inTwos = async (path) => (await holder.get(path.replace("=1000", "=2"))).body;
    const roles = [{ id: 1, name: "Guest" }];
    const { rows } = await tabulateCheckIns(inTwos, { id: access.id, roles });
    assert.deepEqual(
      rows.map((row) => row.slice(1)),
      [
        [server.alice, 1, 1, "Guest", server.carol, "Side door"],
        [server.alice, 2, 1, "Guest", server.holder, ""],
        [server.bob, 1, 1, "Guest", server.holder, ""],
      ],
    );
  });

  it("is for the holder alone, and a later one sees no names of staff", async () => {
    const { access, path } = await setUp();
    assert.equal((await new Browser().get(path)).status, 401);
    assert.equal((await carol.get(path)).status, 403);

    await server.registry.by(server.holder).transferFrom(server.holder, server.bob, access.id);
    assert.equal((await holder.get(path)).status, 403);
    const { items } = (await (await server.signedIn(server.bob)).get(path)).body;
    assert.deepEqual([items[2].doorkeeper, items[2].doorkeeperName], [server.carol, ""]);
  });

  it("names a wrong parameter", async () => {
    for (const query of [
      "before=x",
      "before=1e3",
      `before=${"9".repeat(20)}`,
      "pageSize=0",
      "pageSize=1001",
    ]) {
      const { status, body } = await holder.get(`access/1/check-ins?${query}`);
      assert.deepEqual([status, body.error.includes(query.split("=")[0])], [400, true]);
    }
  });
});
