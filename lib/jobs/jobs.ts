// The one list of jobs.
import type { RoleOptions } from "@/lib/access/options";
import type { Access } from "@/lib/access/types";
import { PLAIN_WORDS, type JobWords } from "@/lib/access/words";
import { EVENT_WORDS } from "@/lib/events/words";
import { PROJECT_WORDS } from "@/lib/projects/words";
import { STAY_WORDS } from "@/lib/stays/words";
import { SUBSCRIPTION_WORDS } from "@/lib/subscriptions/words";
import type { ModelName } from "@/lib/trust/models";

/** What tells a role's or a connection's job. The indexer's rows have both fields. */
export interface Sold {
  model: ModelName;
  options?: RoleOptions | null | undefined;
}

export interface Job {
  name: "stays" | "events" | "subscriptions" | "projects" | "general";
  sells: (sold: Sold) => unknown;
  words: JobWords;
}

const GENERAL: Job = { name: "general", sells: () => true, words: PLAIN_WORDS };

const JOBS: readonly Job[] = [
  { name: "stays", sells: ({ options }) => options?.stay, words: STAY_WORDS },
  { name: "events", sells: ({ options }) => options?.date, words: EVENT_WORDS },
  { name: "subscriptions", sells: ({ options }) => options?.plan, words: SUBSCRIPTION_WORDS },
  { name: "projects", sells: ({ model }) => model === "stages", words: PROJECT_WORDS },
];

export function jobOfTerms(sold: Sold): Job {
  return JOBS.find(({ sells }) => sells(sold)) ?? GENERAL;
}

/** The job that all of an access's roles on offer do or, with none on offer, all that it had. */
export function jobOf({ roles }: Pick<Access, "roles">): Job {
  const offered = roles.filter(({ isRetired }) => !isRetired);
  const [first = GENERAL, ...others] = (offered.length > 0 ? offered : roles).map(
    ({ terms, options }) => jobOfTerms({ model: terms.model, options }),
  );
  return others.every((job) => job === first) ? first : GENERAL;
}
