// The thread in which z3 answers scripts/prove/solver.ts.
import { parentPort, workerData } from "node:worker_threads";

/** A limit on work, not on time, so that every machine gives the same answer. */
const MOST_WORK = 5_000_000;

const { answered, port } = workerData;
const ready = import("z3-solver").then(({ init }) => init());

async function solve(query) {
  const { Z3 } = await ready;
  const context = Z3.mk_context(Z3.mk_config());
  const answer = await Z3.eval_smtlib2_string(
    context,
    `(set-option :rlimit ${MOST_WORK})\n${query}`,
  );
  Z3.del_context(context);
  return answer;
}

parentPort.on("message", async (query) => {
  port.postMessage(await solve(query).catch((error) => error));
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
