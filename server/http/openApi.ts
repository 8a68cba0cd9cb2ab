import { z } from "zod";

import { nameCookie } from "@/server/http/cookies";
import { OPERATIONS, type Operation } from "@/server/http/operations";

const TEXT = { type: "string" };

const REFUSAL = {
  description:
    "A refusal, with a sentence that names its cause. A 503 is an outage, and no answer.",
  content: {
    "application/json": {
      schema: { type: "object", properties: { error: TEXT }, required: ["error"] },
    },
  },
};

function describe(
  path: string,
  { summary, by, body, query = [], gives = "application/json" }: Operation,
): object {
  const content =
    typeof body === "string"
      ? { [body]: {} }
      : body && {
          "application/json": {
            schema: z.toJSONSchema(body, { io: "input", unrepresentable: "any" }),
          },
        };
  return {
    summary,
    ...(by && { description: `For ${by}.`, security: [{ session: [] }] }),
    parameters: [
      ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
        name,
        in: "path",
        required: true,
        schema: TEXT,
      })),
      ...query.map((name) => ({
        name: name.replace("!", ""),
        in: "query",
        required: name.endsWith("!"),
        schema: TEXT,
      })),
    ],
    ...(content && { requestBody: { required: true, content } }),
    responses: {
      200: { description: summary, content: { [gives]: {} } },
      default: { $ref: "#/components/responses/Refusal" },
    },
  };
}

/** The app's routes in OpenAPI 3.1. */
export function writeOpenApi(origin: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    const [method = "", path = ""] = name.split(" ");
    (paths[path] ??= {})[method.toLowerCase()] = describe(path, operation);
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "Latchkey",
      version: "1",
      description: `A request that is not a GET needs the header Origin: ${origin}.`,
    },
    servers: [{ url: origin }],
    paths,
    components: {
      responses: { Refusal: REFUSAL },
      securitySchemes: { session: { type: "apiKey", in: "cookie", name: nameCookie("session") } },
    },
  };
}
