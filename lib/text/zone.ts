// A place's own clock. A "wall" time counts seconds from 1970 as that clock shows them, and a "day"
// is a date, counted in days from 1970.

export const DAY_SECONDS = 86_400;

/** Whether this is an IANA name that the runtime knows, such as "Europe/Lisbon". */
export function isTimeZone(name: unknown): name is string {
  if (typeof name !== "string" || !/^[A-Za-z][\w+/-]{0,63}$/.test(name)) return false;
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

/** One for each zone, since making one is slow. */
const offsetFormats = new Map<string, Intl.DateTimeFormat>();

/** "GMT+05:30". A zone that is a bare offset, which Node 20 does not know, stands for itself. */
function nameOffset(time: number, timeZone: string): string {
  if (/^[+-]/.test(timeZone)) return timeZone;
  const format =
    offsetFormats.get(timeZone) ??
    new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  offsetFormats.set(timeZone, format);
  return format.format(time * 1_000);
}

/** Seconds by which a zone is ahead of UTC at a Unix time. */
function offsetAt(time: number, zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(nameOffset(time, zone)) ?? [];
  return (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
}

/** A zone's offset outside summer time, this year. */
export function standardOffset(zone: string): number {
  const year = new Date().getUTCFullYear();
  return Math.min(...[0, 6].map((month) => offsetAt(Date.UTC(year, month) / 1_000, zone)));
}

export function toWall(time: number, zone: string): number {
  return time + offsetAt(time, zone);
}

/** The Unix time of a wall time. One that comes twice is the first, and a skipped one moves forward. */
export function fromWall(wall: number, zone: string): number {
  const before = wall - offsetAt(wall - DAY_SECONDS, zone);
  const after = wall - offsetAt(wall + DAY_SECONDS, zone);
  return toWall(before, zone) !== wall && toWall(after, zone) === wall ? after : before;
}

export function dayAt(time: number | bigint, zone: string): number {
  return Math.floor(toWall(Number(time), zone) / DAY_SECONDS);
}

/** "2027-03-28T02:30", as a date field holds it. */
function toWallText(wall: number): string {
  return new Date(wall * 1_000).toISOString().slice(0, 16);
}

/** Reads "2027-03-28T02:30". Undefined if there is no such date. */
export function readWallText(text: string): number | undefined {
  const wall = Date.parse(`${text}Z`) / 1_000;
  return wall >= 0 && toWallText(wall) === text ? wall : undefined;
}

/** A Unix time as a zone's clock shows it, in that form. */
export function toZonedText(time: number, zone: string): string {
  return toWallText(toWall(time, zone));
}

export function toDayText(day: number): string {
  return toWallText(day * DAY_SECONDS).slice(0, 10);
}

/** Reads "2027-03-28". */
export function readDayText(text: string): number | undefined {
  const wall = readWallText(`${text}T00:00`);
  return wall === undefined ? undefined : wall / DAY_SECONDS;
}

/** "15:00", for seconds after midnight. */
export function toClockText(seconds: number): string {
  return toWallText(seconds).slice(11);
}

export function readClockText(text: string): number | undefined {
  return readWallText(`1970-01-01T${text}`);
}
