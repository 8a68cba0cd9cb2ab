// What holds for the body of every route, so that a new one can't forget it.
import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { zeroHash } from "viem";
import { z } from "zod";

import { oneTime, stages } from "../access/setup";
import { Browser, getServer } from "../support/server";
import { ROUTES } from "@/server/api/routes";
import { closeDatabase } from "@/server/db/database";
import { anyone } from "@/server/http/route";

const { open, signedIn, alice, stranger } = await getServer();

/** Each list in a JSON Schema, at any depth. A step of 0 in its path is into another list. */
function findLists(schema, path = []) {
  const inner = [
    ...Object.entries(schema.properties ?? {}).map(([key, one]) => [one, [...path, key]]),
    ...["anyOf", "oneOf", "allOf"].flatMap((key) => schema[key] ?? []).map((one) => [one, path]),
    ...(schema.items ? [[schema.items, [...path, 0]]] : []),
  ];
  // A record is a list too, whose items have names.
  const isList = schema.type === "array" || typeof schema.additionalProperties === "object";
  return [
    ...(isList ? [{ path, most: schema.maxItems }] : []),
    ...inner.flatMap((next) => findLists(...next)),
  ];
}

/** A body that says how many of its bytes were asked for. */
function watched(bytes) {
  const body = new ReadableStream(
    {
      pull(queue) {
        const chunk = bytes.subarray(body.taken, (body.taken += 65_536));
        if (chunk.length > 0) queue.enqueue(chunk);
        else queue.close();
      },
    },
    { highWaterMark: 0 },
  );
  return Object.assign(body, { taken: 0 });
}

describe("a request's body", () => {
  after(closeDatabase);

  it("is not read before the route knows that its sender may call it", async () => {
    const access = await open(stages());
    await access.join(alice);
    const values = {
      id: access.id,
      account: alice,
      number: 0,
      role: 1,
      webhook: "a",
      post: 1,
      uid: "a",
      transaction: zeroHash,
    };
    const guarded = ROUTES.filter(({ by, body }) => by !== anyone && body);
    assert.ok(guarded.length >= 13);

    for (const { name, by } of guarded) {
      const [method, path] = name.replace(/\{(\w+)\}/g, (_, key) => values[key]).split(" /api/");
      const senders = [[new Browser(), 401]];
      if (by.name !== "any account") senders.push([await signedIn(stranger), 403]);
      for (const [browser, status] of senders) {
        const body = watched(Buffer.from("{}"));
        const answer = await browser.ask(method, path, body);
        assert.deepEqual([answer.status, body.taken], [status, 0], name);
      }
    }
  });

  it("has a maximum for every list, which is met before any item is looked at", () => {
    const lists = ROUTES.filter(({ body }) => typeof body === "object").flatMap(({ name, body }) =>
      findLists(z.toJSONSchema(body, { io: "input", unrepresentable: "any" })).map((list) => ({
        ...list,
        body,
        name: `${name}: ${list.path.join(".")}`,
      })),
    );
    assert.ok(lists.length >= 7);

    for (const { name, body, path, most } of lists) {
      assert.ok(most <= 1_000, `${name} has no maximum`);
      const unread = new Proxy(Array(most + 1).fill({}), {
        get: (list, key) => (key === "0" ? assert.fail(`${name} was read`) : list[key]),
      });
      const input = path.reduceRight((value, key) => (key ? { [key]: value } : [value]), unread);
      const { issues } = body.safeParse(input).error;
      assert.ok(
        issues.some((issue) => issue.code === "too_big" && `${issue.path}` === `${path}`),
        name,
      );
    }
  });

  it("with 87,000 answers is refused for their number", async () => {
    const { id } = await open(oneTime());
    const sent = ["PUT", `access/${id}/answers/${alice}`, { values: Array(87_000).fill({}) }];
    assert.equal((await new Browser().ask(...sent)).status, 401);
    const { status, body } = await (await signedIn(alice)).ask(...sent);
    assert.equal(status, 400);
    assert.match(body.error, /^values: [^:]*at most 10 questions\.$/);
  });

  it("with 140,000 files, or a part with endless headers, is refused unparsed", async (t) => {
    const access = await open(stages());
    await access.join(alice);
    const browser = await signedIn(alice);
    const parsing = t.mock.method(Response.prototype, "formData");
    const post = (body) =>
      browser.ask("POST", `access/${access.id}/threads/${alice}/0`, body, {
        "content-type": "multipart/form-data; boundary=b",
      });
    const head = '--b\r\nContent-Disposition: form-data; name="files"; filename=""\r\n';

    const files = watched(Buffer.from(`${`${head}\r\n\r\n`.repeat(140_000)}--b--`));
    const many = await post(files);
    assert.deepEqual([many.status, many.body.error], [400, "A message can have 5 files."]);
    assert.equal(files.taken, 65_536);

    const long = await post(`${head}${"a: b\r\n".repeat(1e6)}\r\n\r\n--b--`);
    assert.equal(long.status, 400);
    assert.match(long.body.error, /headers/);
    assert.equal(parsing.mock.callCount(), 0);
  });
});

describe("a request's query", () => {
  it("names no more roles than there can be", async () => {
    const { id } = await open(oneTime());
    const ask = (count) =>
      new Browser().get(`access/${id}/check?account=${alice}${"&role=1".repeat(count)}`);
    assert.equal((await ask(255)).status, 200);
    assert.match((await ask(256)).body.error, /at most 255 roles/);
  });
});
