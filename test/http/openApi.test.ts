import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { zeroHash } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { stages } from "../access/setup";
import { Browser, getServer } from "../support/server";
import { ROUTES } from "@/server/api/routes";
import { closeDatabase } from "@/server/db/database";

const { open, signedIn, holder, alice, stranger } = await getServer();

const HELPERS = ["door", "people", "content"];
const EVERYONE = ["stranger", "member", "holder", ...HELPERS];

/** Whom each kind of route lets in. The others, once signed in, get a 403. */
const ADMITS = {
  anyone: EVERYONE,
  "any account": EVERYONE,
  "an admin": [],
  "the account itself": ["member"],
  "the account, the holder, or a helper for people": ["member", "holder", "people"],
  "the thread's parties": ["member", "holder", "people"],
  "the holder": ["holder"],
  ...Object.fromEntries(
    HELPERS.map((right) => [`the holder, or a helper for ${right}`, ["holder", right]]),
  ),
};

/** Any account may ask these, and one that has nothing to get there is told so. */
const ALSO_REFUSE = { "GET /api/access/{id}/content": ["member", "holder", "content"] };

describe("the routes' declarations", () => {
  after(closeDatabase);

  it("make an OpenAPI description with each path's parameters, and a schema for each answer", async () => {
    const { paths } = (await new Browser().get("openapi.json")).body;
    const operations = Object.entries(paths).flatMap(([path, methods]) =>
      Object.values(methods).map((operation) => ({ path, ...operation })),
    );
    assert.equal(operations.length, ROUTES.length, "two routes have one name");
    for (const { path, parameters, responses } of operations) {
      assert.deepEqual(
        parameters.filter((one) => one.in === "path").map(({ name }) => `{${name}}`),
        path.match(/\{\w+\}/g) ?? [],
        path,
      );
      assert.ok(responses[303] ?? Object.values(responses[200].content)[0].schema, path);
    }
    const { requestBody, responses } = paths["/api/access/{id}/webhooks"].post;
    const [takes, gives] = [requestBody, responses[200]].map(
      ({ content }) => content["application/json"].schema,
    );
    assert.deepEqual(takes.properties, { url: { type: "string", maxLength: 1_000 } });
    assert.deepEqual(gives.required, ["id", "secret"]);
    assert.deepEqual(
      paths["/api/access/{id}/check"].get.parameters.map(({ name, required }) => [name, required]),
      [
        ["id", true],
        ["account", true],
        ["role", false],
      ],
    );
  });

  it("say truly who may call each route", async (t) => {
    t.mock.method(console, "error", () => {});
    const access = await open(stages());
    await access.join(alice);
    const values = {
      id: access.id,
      account: alice,
      number: 0,
      role: 1,
      ticket: "1-1",
      post: 1,
      invitation: 1,
      transaction: zeroHash,
      kind: "access",
      target: 1,
    };
    const browsers = {
      stranger: await signedIn(stranger),
      member: await signedIn(alice),
      holder: await signedIn(holder),
    };
    for (const right of HELPERS) {
      const key = privateKeyToAccount(generatePrivateKey());
      await browsers.holder.ask("PUT", `access/${access.id}/staff/${key.address}`, {
        rights: [right],
      });
      browsers[right] = new Browser();
      await browsers[right].signIn(key);
    }

    // These come last, since they end a session or take a helper off the team.
    const isLast = ({ name }) => ["DELETE /api/me/data", "DELETE /api/session"].indexOf(name);
    for (const { name, by, body } of ROUTES.toSorted((a, b) => isLast(a) - isLast(b))) {
      const [method, path] = name
        .replace(/\{(\w+)\}/g, (_, key) => values[key] ?? "a")
        .split(" /api/");
      const query = path.endsWith("books.csv") ? "?from=2027-01-02&to=2027-01-01" : "";
      const ask = async (browser) => (await browser.ask(method, path + query, body && {})).status;
      assert.equal((await ask(new Browser())) === 401, by.name !== "anyone", name);
      const admitted = [];
      for (const who of EVERYONE) if ((await ask(browsers[who])) !== 403) admitted.push(who);
      assert.deepEqual(admitted, ALSO_REFUSE[name] ?? ADMITS[by.name], name);
    }
  });

  it("answer 404 for a path that none has, and 405 for a method", async () => {
    for (const path of ["nothing", "access/1", "access/1/door/2", "index"]) {
      const { status, body } = await new Browser().get(path);
      assert.deepEqual([status, body], [404, { error: "There is no such route." }], path);
    }
    for (const [method, status] of [
      ["DELETE", 405],
      ["OPTIONS", 204],
    ]) {
      const answer = await new Browser().ask(method, "me/feed");
      assert.deepEqual(
        [answer.status, answer.headers.get("allow")],
        [status, "GET, HEAD, OPTIONS, POST"],
      );
    }
    assert.equal((await new Browser().ask("HEAD", "time")).status, 200);
  });
});
