import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, describe, it } from "node:test";

import { parseAbiItem } from "viem";

import { describeItem } from "@/scripts/snapshot/contracts";
import { listExports } from "@/scripts/snapshot/exports";
import { describeBreaks, findBreaks, PARTS, readSnapshot } from "@/scripts/snapshot/snapshot";

describe("the public interface", () => {
  for (const part of PARTS) {
    it(`keeps all that snapshot/${part}.txt records`, async () => {
      assert.ok(readSnapshot(part).length > 0);
      const breaks = await findBreaks(part);
      assert.ok(breaks.length === 0, describeBreaks(breaks));
    });
  }
});

describe("the snapshot", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "latchkey-snapshot-"));
  after(() => rmSync(folder, { recursive: true }));

  it("names a route or a method that has gone, and lets new ones be", async () => {
    const gone = ["route /api/health POST", "page /gone"];
    assert.deepEqual(await findBreaks("routes", ["route /api/health GET", ...gone]), gone);
  });

  it("tells apart ABI items that have one selector", () => {
    const forms = [
      "function f(uint256 a) view returns (bool)",
      "function f(uint256 a) view returns (uint8)",
      "function f(uint256 a) returns (bool)",
      "function f(uint256 b) view returns (bool)",
      "function f((uint256 a, uint256 b) p)",
      "function f((uint256 b, uint256 a) p)",
      "event F(address a)",
      "event F(address indexed a)",
    ];
    const lines = forms.flatMap((form) => describeItem(parseAbiItem(form)));
    assert.equal(new Set(lines).size, forms.length);
  });

  const SOURCE = `
    interface Options { id: bigint; limit?: number }
    export interface Row { kind: "a" | "b"; tags: { name: string }[] }
    export const KINDS = ["a", "b"] as const;
    export declare function read(options: Options): Promise<Row | undefined>;`;
  function list(source, recorded?) {
    const [config, entry] = ["tsconfig.json", "index.ts"].map((name) => path.join(folder, name));
    const compilerOptions = { strict: true, lib: ["es5"], types: [] };
    writeFileSync(config, JSON.stringify({ compilerOptions }));
    writeFileSync(entry, source);
    return listExports(config, entry, recorded);
  }
  function breaksAfter([from, to]) {
    assert.ok(SOURCE.includes(from), from);
    const recorded = list(SOURCE);
    const current = list(SOURCE.replaceAll(from, to), recorded);
    return recorded.filter((line) => !current.includes(line));
  }

  it("passes additions to the SDK, and changes that no caller can see", () => {
    for (const change of [
      ["limit?: number", "limit?: number; offset?: number"],
      ["options: Options", "options: Options, extra?: string"],
      ["name: string", "name: string; size: number"],
      ['"a" | "b"', '"a" | "b" | "c"'],
      ['"b"]', '"b", "c"]'],
      ["interface Options", "export interface Options"],
      ["Options", "ReadParameters"],
    ]) {
      assert.deepEqual(breaksAfter(change), [], change[1]);
    }
  });

  it("fails on what would break a caller of the SDK", () => {
    for (const change of [
      ["function read", "function get"],
      ["id: bigint", "id: number"],
      ["limit?:", "limit:"],
      ["id: bigint", "id: bigint; owner: string"],
      ["options: Options", "options: Options, extra: string"],
      ["Row | undefined", "Row | null"],
      ["name: string", "title: string"],
      ['"a" | "b"', '"a" | "c"'],
      ['["a", "b"]', '["b", "a"]'],
    ]) {
      assert.notDeepEqual(breaksAfter(change), [], change[1]);
    }
  });
});
