import assert from "node:assert/strict";

function decode(uri, type) {
  const prefix = `data:${type};base64,`;
  assert.ok(uri.startsWith(prefix));
  return new TextDecoder("utf-8", { fatal: true }).decode(
    Buffer.from(uri.slice(prefix.length), "base64"),
  );
}

/** A token URI's JSON, its traits by name, and the lines of its art. Fails if text has become markup. */
export function readCard(uri) {
  const json = JSON.parse(decode(uri, "application/json"));
  const svg = decode(json.image, "image/svg+xml");
  const lines = [...svg.matchAll(/<text [^>]*>([^<>]*)<\/text>/g)].map(([, line]) => {
    assert.doesNotMatch(line, /&(?!amp;|lt;|gt;)/);
    return line.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  });
  assert.equal(lines.length, 5);
  const traits = Object.fromEntries(json.attributes.map((a) => [a.trait_type, a.value]));
  return { json, traits, lines };
}
