// Answers one SMT-LIB query from standard input. solc wants its answer at once, and z3's is a promise.
import { text } from "node:stream/consumers";

import { init } from "z3-solver";

/** A limit on work, not on time, so that every machine gives the same answer. */
const MOST_WORK = 5_000_000;

const { Z3 } = await init();
const query = `(set-option :rlimit ${MOST_WORK})\n${await text(process.stdin)}`;
const answer = await Z3.eval_smtlib2_string(Z3.mk_context(Z3.mk_config()), query);
process.stdout.write(answer, () => process.exit());
