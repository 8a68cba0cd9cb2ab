// Dates, times and repeat rules as a calendar writes them: by a clock, before any zone is applied.

import { RRuleTemporal } from "rrule-temporal";

import {
  MAX_RULE_LENGTH,
  RULE_ROUNDS,
  UnreadableEvent,
  type Step,
} from "@/lib/stays/upload/limits";
import type { Property } from "@/lib/stays/upload/parts";
import { DAY_SECONDS } from "@/lib/text/zone";

/** More than any two clocks differ by. */
export const CLOCKS_APART = 2 * DAY_SECONDS;

const UNREADABLE_RULE =
  "It repeats too often, or in a way that can't be read. Block its dates by hand.";

export interface WrittenTime {
  wall: number;
  isDate: boolean;
  /** As the file names it. A time that ends in Z has "UTC". */
  zone?: string;
}

/** Reads "20270410", "20270410T150000" or "20270410T150000Z", whichever the line says that it holds. */
export function readTime(text: string, zone?: string): WrittenTime {
  const form = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)?(Z)?)?$/i;
  const [, year, month, day, hour, minute = "00", second = "00", z] = form.exec(text.trim()) ?? [];
  const wall = Date.parse(`${year}-${month}-${day}T${hour ?? "00"}:${minute}:${second}Z`) / 1_000;
  // 30 February would pass as a day in March.
  if (Number.isNaN(wall) || new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day))
    throw new UnreadableEvent("Its dates can't be read.");
  return { wall, isDate: hour === undefined, zone: z ? "UTC" : zone };
}

export function timeOf({ value, parameters }: Property): WrittenTime {
  return readTime(value, parameters.tzid);
}

export interface Repeats {
  walls: number[];
  /** The rule's own end. It is not applied, since it may be by another clock. */
  until?: WrittenTime;
}

/** The times within `window` at which a rule that begins at `start` repeats. */
export function listRepeats(
  rule: string,
  { start, window, step }: { start: number; window: [number, number]; step: Step },
): Repeats {
  // The first round of a lunar calendar's rule can take seconds.
  if (rule.length > MAX_RULE_LENGTH || /RSCALE=(?!GREGORIAN)/i.test(rule))
    throw new UnreadableEvent(UNREADABLE_RULE);
  const parts = rule.toUpperCase().split(";").filter(Boolean);
  const untilText = parts.find((part) => part.startsWith("UNTIL="))?.slice("UNTIL=".length);
  const until = untilText === undefined ? undefined : readTime(untilText);
  const [from, to] = [window[0], Math.min(window[1], (until?.wall ?? Infinity) + CLOCKS_APART)];
  if (from > to) return { walls: [], until };

  const dateOf = (wall: number): Date => new Date(wall * 1_000);
  const first = dateOf(start)
    .toISOString()
    .replace(/[-:]|\.000/g, "");
  const endless = parts.filter((part) => !part.startsWith("UNTIL=")).join(";");
  // The library can't be interrupted, so a short round shows whether there is time for a longer one.
  let msForEach = 0;
  for (const limit of RULE_ROUNDS) {
    step(limit * msForEach);
    const began = performance.now();
    try {
      const times = new RRuleTemporal({
        rruleString: `DTSTART:${first}\nRRULE:${endless}`,
        maxIterations: limit,
        maxCandidateEvaluations: limit,
      }).between(dateOf(from), dateOf(to), true);
      return { walls: times.map((time) => time.epochMilliseconds / 1_000), until };
    } catch {
      msForEach = (performance.now() - began) / limit;
    }
  }
  throw new UnreadableEvent(UNREADABLE_RULE);
}
