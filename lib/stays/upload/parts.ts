// An iCalendar text as a tree of parts. A line is parsed only when it is asked for, so that what
// services get wrong in addresses and notes does no harm.

import ICAL from "ical.js";

import {
  CalendarFileError,
  MAX_LINE_LENGTH,
  NOT_A_CALENDAR,
  UnreadableEvent,
  type Step,
} from "@/lib/stays/upload/limits";

export interface Property {
  /** As written, with any escapes. */
  value: string;
  parameters: Partial<Record<string, string>>;
}

/** Gives no property a type, since files put dates where times belong, and the reverse. */
const UNTYPED = { value: {}, param: {}, property: {}, propertyGroups: false };

/** What stands between a BEGIN and its END: a calendar, an event, a zone. Names are in upper case. */
export class Part {
  readonly parts: Part[] = [];
  readonly lines = new Map<string, string[]>();

  constructor(
    readonly kind: string,
    private readonly step: Step,
  ) {}

  partsOf(kind: string): Part[] {
    return this.parts.filter((part) => part.kind === kind);
  }

  all(name: string): Property[] {
    return (this.lines.get(name) ?? []).map((line) => this.parse(line));
  }

  /** Each entry of lines such as EXDATE, as a line of its own. */
  entries(name: string): Property[] {
    return (this.lines.get(name) ?? []).flatMap((line) => {
      const { value, parameters } = this.parse(line);
      return value.split(",").flatMap((entry) => (entry ? { value: entry, parameters } : []));
    });
  }

  first(name: string): Property | undefined {
    const line = this.lines.get(name)?.[0];
    return line === undefined ? undefined : this.parse(line);
  }

  /** A keyword, such as CANCELLED. */
  word(name: string): string | undefined {
    return this.text(name)?.trim().toUpperCase();
  }

  /** Someone's words, or a name. Undefined if the line is missing or damaged. */
  text(name: string): string | undefined {
    try {
      const line = this.lines.get(name)?.[0]?.slice(0, MAX_LINE_LENGTH);
      return line && ICAL.design.icalendar.value.text.fromICAL(this.parse(line).value);
    } catch (error) {
      if (error instanceof UnreadableEvent) return undefined;
      throw error;
    }
  }

  private parse(line: string): Property {
    this.step();
    if (line.length > MAX_LINE_LENGTH) throw new UnreadableEvent("It lists too many dates.");
    try {
      const [, parameters, , value] = ICAL.parse.property(line, UNTYPED) as JcalProperty;
      return { value, parameters };
    } catch (cause) {
      throw new UnreadableEvent("Its dates can't be read.", { cause });
    }
  }
}

type JcalProperty = [name: string, parameters: Property["parameters"], type: string, value: string];

/** The calendars in a text, whatever an editor or a mail program put around them. */
export function openCalendars(text: string, step: Step): Part[] {
  const calendars: Part[] = [];
  const open: Part[] = [];
  for (const line of unfold(text)) {
    step();
    const part = open.at(-1);
    if (!part) {
      if (line.slice(-15).toUpperCase() !== "BEGIN:VCALENDAR") continue;
      open.push(new Part("VCALENDAR", step));
      calendars.push(...open);
      continue;
    }

    const name = /^[\w-]+(?=[;:])/.exec(line)?.[0].toUpperCase();
    const kind = (): string => line.slice(line.indexOf(":") + 1).toUpperCase();
    if (name === "BEGIN") {
      const inner = new Part(kind(), step);
      part.parts.push(inner);
      open.push(inner);
    } else if (name === "END") {
      if (kind() !== part.kind) break;
      open.pop();
    } else if (name) {
      if (!part.lines.has(name)) part.lines.set(name, []);
      part.lines.get(name)?.push(line);
    }
  }
  if (calendars.length === 0) throw new CalendarFileError(NOT_A_CALENDAR);
  if (open.length > 0)
    throw new CalendarFileError("This calendar is damaged or cut short. Export it again.");
  return calendars;
}

/** Whatever became of the line ends. A line that is folded may end in a space that counts. */
function unfold(text: string): string[] {
  return text
    .replace(/[\r\n]+/g, "\n")
    .replace(/\n[ \t]/g, "")
    .split("\n")
    .map((line) => line.trimEnd());
}
