import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { after, describe, it } from "node:test";

import { getChainClient } from "@/server/chain/chainClient";
import { readListing } from "@/server/checkout/listing";
import { getSettings } from "@/server/config/settings";
import { closeDatabase, fromDatabase, withQueue } from "@/server/db/database";
import { log } from "@/server/log/log";
import { siftList } from "@/server/moderation/lists";
import { requireSponsored } from "@/server/relay/served";
import { oneTime, stages } from "@/test/access/terms";
import { Browser, getServer } from "@/test/support/server";

const server = await getServer();
const { open, signedIn, alice, carol } = server;

const lacksPromtool =
  spawnSync("promtool", ["--version"]).status !== 0 && "promtool is not installed";

/** Changes the server's settings until the test ends. */
function withSettings(t, changes) {
  const before = { ...getSettings() };
  Object.assign(getSettings(), changes);
  t.after(() => Object.assign(getSettings(), before));
}

describe("a public server", () => {
  after(closeDatabase);

  it(
    "has metrics only for its token, and promtool finds no fault in them",
    { skip: lacksPromtool },
    async (t) => {
      const scrape = (token) => new Browser().get("metrics", { authorization: `Bearer ${token}` });
      assert.equal((await scrape("undefined")).status, 404);
      withSettings(t, { metricsToken: "the token" });
      assert.equal((await scrape("another")).status, 401);
      await new Browser().get(`access/${(await open(oneTime())).id}/check?account=${alice}`);
      await withQueue(async () => {});

      const { body } = await scrape("the token");
      const { status, stderr } = spawnSync("promtool", ["check", "metrics"], {
        input: body,
        encoding: "utf8",
      });
      assert.deepEqual([status, stderr], [0, ""]);
      for (const line of [
        'request_duration_seconds_count{route="GET /api/access/{id}/check",status="200"}',
        'rpc_calls_total{method="eth_call"}',
        "worker_lag_seconds ",
        'queue_jobs{queue="mail"}',
        "relayer_balance_ether ",
        "relayer_budget_ether ",
      ])
        assert.ok(body.includes(`\nlatchkey_${line}`), line);
      assert.doesNotMatch(
        body,
        /indexer_lag|0x/,
        "there is no indexer here, which is not a lag of 0",
      );
    },
  );

  it("logs JSON with the request's id, and no account or email address", async (t) => {
    const logged = t.mock.method(console, "error", () => {});
    let answer;
    await server.whileDown(
      "error",
      async () => (answer = await new Browser().get(`access/1/check?account=${alice}`)),
    );
    log.error(`Refused <ann@example.org> for ${alice}`);
    const [first, second] = logged.mock.calls.map((call) => JSON.parse(call.arguments[0]));
    assert.deepEqual([first.level, first.requestId], ["error", answer.headers.get("x-request-id")]);
    assert.equal(second.msg, "Refused <[email]> for [account]");
  });

  it("serves nothing of an access that an admin has hidden, until it is shown again", async (t) => {
    withSettings(t, { admins: [carol] });
    const [access, admin] = [await open(stages()), await signedIn(carol)];
    await access.join(alice);
    const [member, at] = [await signedIn(alice), `access/${access.id}`];
    const statuses = () =>
      Promise.all(
        ["about", "posts", "content", `threads/${alice}/0`].map(
          async (path) => (await member.get(`${at}/${path}`)).status,
        ),
      );
    for (const reason of ["Fake", "Fake support"])
      await member.ask("PUT", `reports/${at}`, { reason });
    assert.deepEqual((await admin.get("reports")).body.items, [
      { kind: "access", id: `${access.id}`, count: 1, reasons: ["Fake support"] },
    ]);

    await admin.ask("PUT", `hidden/${at}`);
    assert.deepEqual(
      [
        await statuses(),
        await readListing(access.id, new Headers()),
        (await admin.get("reports")).body.items,
      ],
      [[404, 404, 404, 200], "unknown", []],
    );
    await admin.ask("DELETE", `hidden/${at}`);
    assert.deepEqual(await statuses(), [200, 200, 200, 200]);
  });

  it("pays for no stranger's access or mint, and still lets a passkey leave", async (t) => {
    const access = await open(oneTime());
    withSettings(t, { sellers: [carol] });
    const pays = (account, isPasskey, ...calls) =>
      fromDatabase((db) =>
        requireSponsored({ db, client: getChainClient() }, { account, isPasskey, calls }),
      ).then(
        () => true,
        ({ status }) => status,
      );
    const call = (name, accessId = `${access.id}`) => ({ name, accessId });
    const [mint, credit] = [{ name: "mint" }, { name: "withdrawCredit" }];
    assert.deepEqual(
      [
        await pays(alice, false, call("purchase")),
        await pays(alice, false, call("leaveConnection")),
        await pays(alice, true, call("leaveConnection")),
        await pays(alice, true, call("leaveConnection"), call("purchase")),
      ],
      [402, 402, true, 402],
    );
    assert.deepEqual(
      [
        await pays(alice, false, mint),
        await pays(carol, false, mint),
        await pays(alice, false, credit),
      ],
      [402, true, true],
    );
  });

  it("drops what it does not serve from lists of offers, and keeps it, with no words, among what an account has", () => {
    const policy = {
      sellers: [alice],
      hidden: [
        { kind: "access", id: "2" },
        { kind: "pool", id: "0xa" },
      ],
    };
    const sift = (path, items, query?) =>
      siftList(policy, { path, search: new URLSearchParams(query) }, { items }).items;
    const rows = () =>
      [
        ["1", alice],
        ["2", alice],
        ["3", carol],
      ].map(([accessId, holder]) => ({
        accessId,
        holder,
        accessName: "Support",
        roleName: "Verify",
      }));
    assert.deepEqual(
      sift(`accounts/${carol}/invitations`, rows()).map(({ accessId }) => accessId),
      ["1"],
    );
    assert.deepEqual(
      sift(`accounts/${carol}/connections`, rows()).map(({ accessName, roleName }) => [
        accessName,
        roleName,
      ]),
      [
        ["Support", "Verify"],
        [null, ""],
        [null, ""],
      ],
    );
    assert.deepEqual(
      [
        sift("pools", [{ address: "0xa" }]),
        sift("pools", [{ address: "0xa", name: "Support" }], "account=x"),
      ],
      [[], [{ address: "0xa", name: "" }]],
    );
  });
});
