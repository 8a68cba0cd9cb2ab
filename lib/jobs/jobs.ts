// The one list of jobs.
import type { Job, Sold } from "@/lib/access/job";
import type { Access, Role } from "@/lib/access/types";
import { EVENTS } from "@/lib/events/job";
import { GENERAL } from "@/lib/general/job";
import { PROJECTS } from "@/lib/projects/job";
import { STAYS } from "@/lib/stays/job";
import { SUBSCRIPTIONS } from "@/lib/subscriptions/job";

export const JOBS: readonly Job[] = [STAYS, EVENTS, SUBSCRIPTIONS, PROJECTS];

export function jobOfTerms(sold: Sold): Job {
  return JOBS.find(({ sells }) => sells(sold)) ?? GENERAL;
}

export function jobOfForm(name: string | undefined): Job {
  return JOBS.find(({ form }) => form === name) ?? GENERAL;
}

export function jobOfRole({ terms, options }: Pick<Role, "terms" | "options">): Job {
  return jobOfTerms({ model: terms.model, options });
}

/** The job that all of an access's roles on offer do or, with none on offer, all that it had. */
export function jobOf({ roles }: Pick<Access, "roles">): Job {
  const offered = roles.filter(({ isRetired }) => !isRetired);
  const [first = GENERAL, ...others] = (offered.length > 0 ? offered : roles).map(jobOfRole);
  return others.every((job) => job === first) ? first : GENERAL;
}
