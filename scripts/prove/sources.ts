// The contracts as the checker sees them. docs/security/proofs.md gives the reasons for each difference.
import { readFileSync } from "node:fs";
import path from "node:path";

import type { Fault } from "@/scripts/prove/faults";
import { CommandError } from "@/scripts/stack/errors";

const STAND_INS = "test/proofs/standIns";

/** The checker forgets a struct that a function has changed in place, so these return theirs. */
const FILLS_OUTCOME = /(function (?:decide|divide)\([^)]+ out\s*\) internal \w+) \{([^]+?)\n {4}\}/;

const LOOP = /for \(uint256 i; i < ([\w.]+); \+\+i\) (\{\n[^]+?\n {8}\})/g;

export interface Reading {
  /** Whether the ledger is the stand-in. */
  hasLedger: boolean;
  fault?: Fault;
  skips: string[];
  listLength: number;
}

export function readSource(file: string, { hasLedger, fault, skips, listLength }: Reading): string {
  const name = path.basename(file, ".sol");
  if (name === "Math" || (hasLedger && name === "Ledger"))
    return readFileSync(`${STAND_INS}/${name}.sol`, "utf8");

  let source = readFileSync(file.startsWith("@") ? `node_modules/${file}` : file, "utf8");
  if (fault && file === fault.file) {
    if (!source.includes(fault.text))
      throw new CommandError(`${file} no longer has "${fault.text}".`);
    source = source.replace(fault.text, fault.becomes);
  }
  for (const skipped of skips) {
    const definition = new RegExp(`(function ${skipped}\\([^{;]+)\\{[^]+?\\n {4}\\}`);
    source = source.replace(definition, `$1{ ${hasLedger ? "stray()" : "assert(false)"}; }`);
  }
  // The checker's own unrolling takes it minutes.
  source = source.replaceAll(LOOP, (loop, length: string, body: string) => {
    if (/\b(break|continue);/.test(body)) return loop;
    const turns = Array.from({ length: listLength }, (_, i) => `{ uint256 i = ${i}; ${body} }`);
    return `require(${length} == ${listLength}); ${turns.join(" ")}`;
  });
  // A library has no state, so it could not reach the ledger's totals.
  if (hasLedger) {
    source = source
      .replace("library Fees {", "abstract contract Fees is Ledger {")
      .replace("library Payouts {", "abstract contract Payouts is Fees {");
  }
  return source
    .replaceAll(/\brevert [\w.]+\([^;]*\);/g, "require(false);")
    .replace(
      FILLS_OUTCOME,
      (_, head: string, body: string) =>
        `${head} returns (Outcome memory) {${body.replaceAll("return;", "return out;")} return out; }`,
    )
    .replaceAll(") private ", ") internal ");
}
