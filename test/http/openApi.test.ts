import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, describe, it } from "node:test";

import { closeDatabase } from "@/server/db/database";
import * as gate from "@/server/http/bodies";
import { OPERATIONS } from "@/server/http/operations";
import * as notices from "@/server/notices/bodies";
import * as relayer from "@/server/relay/bodies";

import { oneTime } from "../access/setup";
import { Browser, getServer, ROUTES } from "../support/server";

const { open, alice } = await getServer();
const SCHEMAS = { ...gate, ...notices, ...relayer };

/** Each handler in the routes' files, with the schema that it checks its body with. */
const handlers = ROUTES.flatMap(({ file, url }) =>
  readFileSync(file, "utf8")
    .split(/^export const (?=GET|POST|PUT|DELETE)/m)
    .slice(1)
    .map((source) => ({
      name: `${/^\w+/.exec(source)[0]} ${url.replace(/\[(?:\.\.\.)?(\w+)\]/g, "{$1}")}`,
      schema: SCHEMAS[/readBody\((\w+)\)/.exec(source)?.[1]],
    })),
);

describe("the OpenAPI description", () => {
  after(closeDatabase);

  it("has every route and no other, each with the very schema that it checks with", async () => {
    const { paths } = (await new Browser().get("openapi.json")).body;
    const described = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
    );
    assert.deepEqual(described.sort(), handlers.map(({ name }) => name).sort());
    for (const { name, schema } of handlers) {
      const { body } = OPERATIONS[name];
      assert.equal(typeof body === "string" ? undefined : body, schema, name);
    }
    const { schema } =
      paths["/api/access/{id}/webhooks"].post.requestBody.content["application/json"];
    assert.deepEqual(
      [schema.required, schema.properties.url],
      [["url"], { type: "string", maxLength: 1_000 }],
    );
  });

  it("says truly which routes need a session, and how each refuses", async (t) => {
    t.mock.method(console, "error", () => {});
    const { id } = await open(oneTime());
    const values = {
      id,
      account: alice,
      number: 0,
      role: 1,
      ticket: "1-1",
      webhook: "a",
      file: "a",
      hash: "a",
      path: "accesses",
    };
    for (const [name, { by, body }] of Object.entries(OPERATIONS)) {
      const [method, path] = name.replace(/\{(\w+)\}/g, (_, key) => values[key]).split(" /api/");
      const answer = await new Browser().ask(method, path, body && {});
      if (answer.status >= 400 && path !== "health")
        assert.equal(typeof answer.body.error, "string", name);
      assert.equal(answer.status === 401, by !== undefined, `${name} answered ${answer.status}`);
    }
  });
});
