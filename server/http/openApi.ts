import { z } from "zod";

import { nameCookie } from "@/server/http/cookies";
import { anyone, type Payload, type Route } from "@/server/http/route";

const REFUSAL = {
  description:
    "A refusal, with a sentence that names its cause. A 503 is an outage, and no answer.",
  content: contentOf(z.object({ error: z.string() }), "output"),
};

function schemaOf(schema: z.ZodType, io: "input" | "output"): object {
  return z.toJSONSchema(schema, { io, unrepresentable: "any" });
}

function contentOf(payload: Payload, io: "input" | "output"): object {
  return typeof payload === "string"
    ? { [payload]: { schema: { type: "string", contentMediaType: payload } } }
    : { "application/json": { schema: schemaOf(payload, io) } };
}

function describe({ summary, by, params = {}, query = {}, body, answer }: Route): object {
  return {
    summary,
    ...(by !== anyone && { description: `For ${by.name}.`, security: [{ session: [] }] }),
    parameters: Object.entries({ path: params, query }).flatMap(([place, fields]) =>
      Object.entries(fields).map(([name, field]) => ({
        name,
        in: place,
        required: !field.safeParse(undefined).success,
        schema: schemaOf(field, "input"),
      })),
    ),
    ...(body && { requestBody: { required: true, content: contentOf(body, "input") } }),
    responses: {
      ...(answer === "redirect"
        ? { 303: { description: summary } }
        : { 200: { description: summary, content: contentOf(answer, "output") } }),
      default: { $ref: "#/components/responses/Refusal" },
    },
  };
}

/** The app's routes in OpenAPI 3.1. */
export function writeOpenApi(
  routes: readonly Route[],
  origin: string,
): { openapi: string; [part: string]: unknown } {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const [method = "", path = ""] = route.name.split(" ");
    (paths[path] ??= {})[method.toLowerCase()] = describe(route);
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
