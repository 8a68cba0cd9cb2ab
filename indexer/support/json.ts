import type { Context } from "hono";

/** Answers with JSON in which each bigint is a decimal string. */
export function json(c: Context, value: unknown): Response {
  const text = JSON.stringify(value, (_key, item: unknown) =>
    typeof item === "bigint" ? item.toString() : item,
  );
  return c.body(text, 200, { "content-type": "application/json" });
}
