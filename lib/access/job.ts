import type { RoleOptions } from "@/lib/access/options";
import type { JobWords } from "@/lib/access/words";
import { formatCount } from "@/lib/text/format";
import type { ModelName } from "@/lib/trust/models";

/** What tells a role's or a connection's job. The indexer's rows have both fields. */
export interface Sold {
  model: ModelName;
  options?: RoleOptions | null | undefined;
}

/** One thing that sellers come to do. An access's page loads every job's, so keep it light. */
export interface Job {
  /** Its folder in each layer, and its name in URLs. */
  name: string;
  sells: (sold: Sold) => unknown;
  words: JobWords;
  /** The name of the form that makes one of its roles. */
  form: string;
  /** What the front page calls its accesses, and how it invites a seller. */
  kind: string;
  invitation: string;
  /** What a listing's card says that it is. */
  badge: (sold: Sold, timeZone: string | undefined) => string;
  /** What it says of the seats that are taken, if they tell a buyer anything. */
  crowd?: (seats: number) => string;
}

/** How many have bought, for a page that always says. */
export function describeCrowd({ crowd, words }: Job, seats: number): string {
  return crowd?.(seats) ?? formatCount(seats, words.purchase);
}
