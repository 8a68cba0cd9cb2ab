import assert from "node:assert/strict";

/** The text inside a base64 data URI of this type. */
export function readDataUri(uri, type) {
  const prefix = `data:${type};base64,`;
  assert.ok(uri.startsWith(prefix), `not ${type}: ${uri}`);
  return Buffer.from(uri.slice(prefix.length), "base64").toString();
}

export const parseAccessJson = (uri) => JSON.parse(readDataUri(uri, "application/json"));
