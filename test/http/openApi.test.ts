import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { ROUTES } from "@/server/api/routes";
import { closeDatabase } from "@/server/db/database";

import { stages } from "../access/setup";
import { Browser, getServer } from "../support/server";

const { open, signedIn, holder, alice, stranger } = await getServer();

/** What a signed-in stranger, a member and the holder get from each kind of route: true for 403. */
const REFUSES = {
  anyone: [false, false, false],
  "any account": [false, false, false],
  "the account itself": [true, false, true],
  "the account or the holder": [true, false, false],
  "the thread's parties": [true, false, false],
  "the holder or door staff": [true, true, false],
  "the holder": [true, true, false],
};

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
    const values = { id: access.id, account: alice, number: 0, role: 1, ticket: "1-1" };
    const browsers = [await signedIn(stranger), await signedIn(alice), await signedIn(holder)];

    for (const { name, by, body } of ROUTES) {
      const [method, path] = name
        .replace(/\{(\w+)\}/g, (_, key) => values[key] ?? "a")
        .split(" /api/");
      const ask = async (browser) => (await browser.ask(method, path, body && {})).status;
      assert.equal((await ask(new Browser())) === 401, by.name !== "anyone", name);
      if (name === "DELETE /api/session") continue;
      const refused = [];
      for (const browser of browsers) refused.push((await ask(browser)) === 403);
      // Any account may ask for content, and one that has none to read is told so.
      const expected = name.endsWith("/content") ? [true, false, false] : REFUSES[by.name];
      assert.deepEqual(refused, expected, name);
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
