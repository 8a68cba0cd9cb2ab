import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, it } from "node:test";

import { encodeErrorResult, zeroAddress } from "viem";
import { formatAbiItem } from "viem/utils";

import { catalogues } from "@/lib/errors/catalogues";
import { explainError } from "@/lib/errors/explainError";

const folder = new URL("../../lib/generated/", import.meta.url);
const errorsOf = (abi) => abi.filter(({ type }) => type === "error");

const explained = new Set(
  catalogues.flatMap(({ abi, sentences }) =>
    errorsOf(abi)
      .filter(({ name }) => sentences[name])
      .map((error) => formatAbiItem(error)),
  ),
);

function sample({ type, components }) {
  if (type.endsWith("]")) return [];
  if (type === "tuple") return components.map(sample);
  if (type.startsWith("bytes")) return `0x${"00".repeat(Number(type.slice(5) || 1))}`;
  return { address: zeroAddress, bool: true, string: "text" }[type] ?? 1n;
}

describe("every contract error has a sentence", async () => {
  const files = readdirSync(folder);
  assert.ok(files.length > 0);

  for (const file of files) {
    const exported = Object.values(await import(new URL(file, folder).href));
    const errors = exported.filter(Array.isArray).flatMap(errorsOf);

    it(file, async () => {
      const missing = errors
        .map((error) => formatAbiItem(error))
        .filter((error) => !explained.has(error));
      assert.deepEqual(missing, [], "add these to a catalogue in lib/errors");

      for (const error of errors) {
        const data = encodeErrorResult({ abi: [error], args: error.inputs.map(sample) });
        const sentence = await explainError({ data });
        assert.match(sentence, /\S .*\.$/, error.name);
        assert.doesNotMatch(
          sentence,
          /undefined|NaN|\[object|error that we don't know/,
          error.name,
        );
      }
    });
  }
});
