// What is wrong with the worker, the relayer or mail. A problem is stored from when it is met until
// the same thing next succeeds, so every server's health shows it, and it is logged once at each end.
import { log } from "@/server/log/log";
import { and, eq, not, sql, type SQL } from "drizzle-orm";

import { describeCause } from "@/lib/chain/describeCause";
import type { Database } from "@/server/db/open";
import { shortNameOf, type Registry } from "@/server/db/scope";
import { leads, type Problems } from "@/server/health/tables";

/** Each problem's part, and what health says of it. Where there are several, the first is told. */
const PROBLEMS = {
  chain: { part: "worker", words: "can't follow the chain" },
  lag: { part: "worker", words: "is behind the chain" },
  balance: { part: "relayer", words: "can't pay for gas" },
  budget: { part: "relayer", words: "can't pay for gas" },
  sending: { part: "relayer", words: "can't get its transactions mined" },
  mailServer: { part: "mail", words: "can't reach the mail server" },
  mailRefused: { part: "mail", words: "is refused by the mail server" },
} as const;

const SUBJECTS = { worker: "The worker", relayer: "The relayer", mail: "Mail" };

export type ProblemName = keyof typeof PROBLEMS;
export type Part = keyof typeof SUBJECTS;

interface Place {
  db: Database;
  deployment: Registry;
}

const has = (name: ProblemName): SQL => sql`jsonb_exists(${leads.problems}, ${name})`;

async function change({ db, deployment }: Place, to: SQL, when: SQL): Promise<boolean> {
  const changed = await db
    .update(leads)
    .set({ problems: to })
    .where(and(eq(leads.registry, shortNameOf(deployment)), when))
    .returning({ registry: leads.registry });
  return changed.length > 0;
}

/** Does nothing if it has begun already. `cause` is only logged, and must name nobody. */
export async function beginProblem(
  place: Place,
  name: ProblemName,
  cause: unknown,
  needs?: bigint,
): Promise<void> {
  const { part, words } = PROBLEMS[name];
  const entry = JSON.stringify({ [name]: { needs: needs?.toString() } });
  if (await change(place, sql`${leads.problems} || ${entry}::text::jsonb`, not(has(name))))
    log.error(`${SUBJECTS[part]} ${words}. Cause: ${describeCause(cause)}`);
}

export async function endProblem(place: Place, name: ProblemName): Promise<void> {
  const { part, words } = PROBLEMS[name];
  if (await change(place, sql`${leads.problems} - ${name}::text`, has(name)))
    log.warn(`Cured: ${SUBJECTS[part]} ${words}.`);
}

/** What is wrong with a part, if anything. */
export function describeProblem(problems: Problems, part: Part): string | undefined {
  return Object.entries(PROBLEMS).find(
    ([name, problem]) => problem.part === part && name in problems,
  )?.[1].words;
}
