// solc wants z3's answer at once, and that is a promise. So z3 runs in a thread, and this one waits.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

import { CommandError } from "@/scripts/stack/errors";

const LONGEST_MS = 300_000;

const answered = new Int32Array(new SharedArrayBuffer(4));
const { port1: answers, port2: port } = new MessageChannel();
const z3 = new Worker("./scripts/prove/z3.mjs", {
  workerData: { answered, port },
  transferList: [port],
  execArgv: [],
});
z3.unref();

/** How solc writes the number `$1` as `$2` bits. */
const AS_BITS =
  /\(ite \(>= (\w+) 0\) \(\(_ int2bv (\d+)\) \1\) \(bvneg \(\(_ int2bv \2\) \(- \1\)\)\)\)/g;

/** z3 takes minutes over bits. A cast is a remainder, and nothing is assumed of `&` and `|`. */
function withoutBits(query: string): string {
  const declared = ["and", "or"].map((name) => `(declare-fun bits_${name} (Int Int) Int)`);
  return query
    .replaceAll(AS_BITS, "<$1 $2>")
    .replaceAll(/\(bv2nat <(\w+) (\d+)>\)/g, (_, value: string, bits: string) => {
      const limit = 1n << BigInt(bits);
      return `(ite (and (<= 0 ${value}) (< ${value} ${limit})) ${value} (mod ${value} ${limit}))`;
    })
    .replaceAll(/\(bv2nat \(bv(and|or) <(\w+) \d+> <(\w+) \d+>\)\)/g, "(bits_$1 $2 $3)")
    .replace("(set-logic ALL)", (logic) => [logic, ...declared].join("\n"));
}

/**
 * The checker takes a difference to be 0 or more even in a branch that is not taken, and so would
 * leave inputs out in silence. Here one that would revert is 0, which leaves none out.
 */
function withoutNegatives(query: string): string {
  return query.replaceAll(
    /\(= (expr_\w+) \(- (expr_\w+) (expr_\w+)\)\)/g,
    "(= $1 (ite (>= $2 $3) (- $2 $3) 0))",
  );
}

/** Answers one SMT-LIB query. */
export function solve(query: string): string {
  Atomics.store(answered, 0, 0);
  z3.postMessage(withoutBits(withoutNegatives(query)));
  Atomics.wait(answered, 0, 0, LONGEST_MS);
  const answer: unknown = receiveMessageOnPort(answers)?.message;
  if (typeof answer !== "string")
    throw new CommandError(`z3 did not run. Run \`npm ci\`.\n${String(answer ?? "")}`);
  return answer;
}
