// The contracts as the checker sees them. docs/security/proofs.md gives the reasons for each difference.
import { readFileSync } from "node:fs";
import path from "node:path";

import type { Fault } from "@/scripts/prove/faults";
import { CommandError } from "@/scripts/stack/errors";

const STAND_INS = "test/proofs/standIns";

export interface Reading {
  /** Whether the ledger is the stand-in. */
  hasLedger: boolean;
  fault?: Fault;
}

export function readSource(file: string, { hasLedger, fault }: Reading): string {
  const name = path.basename(file, ".sol");
  if (name === "Math" || (hasLedger && ["Ledger", "Fees"].includes(name)))
    return readFileSync(`${STAND_INS}/${name}.sol`, "utf8");

  let source = readFileSync(file.startsWith("@") ? `node_modules/${file}` : file, "utf8");
  if (fault && file === fault.file) {
    if (!source.includes(fault.text))
      throw new CommandError(`${file} no longer has "${fault.text}".`);
    source = source.replace(fault.text, fault.becomes);
  }
  // A library has no state, so it could not reach the ledger's two totals.
  if (hasLedger)
    source = source.replace("library Payouts {", "abstract contract Payouts is Ledger {");
  return source.replaceAll(") private ", ") internal ");
}
