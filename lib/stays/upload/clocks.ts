// The zones that a calendar names: by IANA's name, by a definition of its own, or by Windows' name.

import { findIana } from "windows-iana";

import { UnreadableEvent, type Step } from "@/lib/stays/upload/limits";
import type { Part } from "@/lib/stays/upload/parts";
import { listRepeats, readTime, timeOf } from "@/lib/stays/upload/times";
import { cleanText } from "@/lib/text/userText";
import { fromWall, isTimeZone } from "@/lib/text/zone";

/** The Unix time at which a zone's clock shows this. */
export type Clock = (wall: number) => number;

interface Setting {
  /** For times that name no zone, in a calendar that names none. */
  zone: string;
  /** No later time is asked for. */
  horizon: number;
  step: Step;
}

/** Finds a zone's clock by its name. With no name, it gives the calendar's usual one. */
export function readClocks(
  calendar: Part,
  { zone, horizon, step }: Setting,
): (name: string | undefined) => Clock {
  const definitions = new Map(calendar.partsOf("VTIMEZONE").map((one) => [one.text("TZID"), one]));
  const clockOf =
    (iana: string): Clock =>
    (wall) =>
      fromWall(wall, iana);

  function find(name: string): Clock | undefined {
    if (name === "UTC") return (wall) => wall;
    // A file's definition may be out of date, but a name such as "EST" means what the file says.
    if (name.includes("/") && isTimeZone(name)) return clockOf(name);
    const definition = definitions.get(name);
    const defined = definition && readDefinition(definition, horizon, step);
    if (defined) return defined;
    // Thunderbird writes "/mozilla.org/20070129_1/Europe/Berlin".
    const endings = [2, 3].map((count) => name.split("/").slice(-count).join("/"));
    const iana = [name, ...findIana(name, "001"), ...endings].find(isTimeZone);
    return iana === undefined ? undefined : clockOf(iana);
  }

  const named = calendar.text("X-WR-TIMEZONE");
  const usual = (named && find(named)) || clockOf(zone);
  const clocks = new Map<string, Clock | undefined>();
  return (name) => {
    if (name === undefined) return usual;
    if (!clocks.has(name)) clocks.set(name, find(name));
    const clock = clocks.get(name);
    if (!clock) throw new UnreadableEvent(`Its time zone, ${cleanText(name, 64)}, is unknown.`);
    return clock;
  };
}

/** Undefined if the definition makes no sense. */
function readDefinition(zone: Part, horizon: number, step: Step): Clock | undefined {
  try {
    const changes = zone.parts.flatMap((part) => listChanges(part, horizon, step));
    changes.sort((a, b) => a.wall - b.wall);
    const [first] = changes;
    return (
      first &&
      ((wall) => {
        step();
        return wall - (changes.findLast((change) => change.wall <= wall)?.to ?? first.from);
      })
    );
  } catch (error) {
    if (error instanceof UnreadableEvent) return undefined;
    throw error;
  }
}

/** From `wall` on, the offset from UTC is `to`. A skipped hour counts as before it, as in `fromWall`. */
interface Change {
  wall: number;
  from: number;
  to: number;
}

/** Each time that a zone's summer time, or its standard time, begins. */
function listChanges(part: Part, horizon: number, step: Step): Change[] {
  const [from, to] = [readOffset(part.text("TZOFFSETFROM")), readOffset(part.text("TZOFFSETTO"))];
  const start = readTime(part.text("DTSTART") ?? "").wall;
  const repeats = part.all("RRULE").flatMap(({ value }) => {
    const { walls, until } = listRepeats(value, { start, window: [0, horizon], step });
    return walls.filter((wall) => !until || wall - (until.zone ? from : 0) <= until.wall);
  });
  const listed = part.entries("RDATE").map((date) => timeOf(date).wall);
  const skipped = Math.max(to - from, 0);
  return [start, ...repeats, ...listed].map((wall) => ({ wall: wall + skipped, from, to }));
}

function readOffset(text = ""): number {
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)/.exec(text.trim()) ?? [];
  if (!sign) throw new UnreadableEvent("Its time zone has no offset.");
  return (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
}
