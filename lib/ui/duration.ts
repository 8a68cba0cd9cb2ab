import { parseAmount } from "@/lib/money/amount";
import { DAY, HOUR, MINUTE } from "@/lib/text/format";

export const DURATION_UNITS = {
  seconds: 1n,
  minutes: MINUTE,
  hours: HOUR,
  days: DAY,
  years: 365n * DAY,
};

export type DurationUnit = keyof typeof DURATION_UNITS;

const PLACES = 6;

/** Reads "1.5" hours as 5400 seconds. An empty text gives neither seconds nor a message. */
export function parseDuration(
  text: string,
  unit: DurationUnit,
): { seconds?: bigint; message?: string } {
  if (/^\s*[-−]/.test(text)) return { message: "A length of time can't be negative." };
  const parsed = parseAmount(text, PLACES);
  if (parsed.status === "empty") return {};
  if (parsed.status !== "ok") return { message: parsed.message };

  const scaled = parsed.amount * DURATION_UNITS[unit];
  const scale = 10n ** BigInt(PLACES);
  if (scaled % scale !== 0n) return { message: "That is not a whole number of seconds." };
  return { seconds: scaled / scale };
}

/** Seconds in the largest unit that divides them. */
export function toDurationText(seconds: bigint | undefined): { text: string; unit: DurationUnit } {
  if (!seconds) return { text: seconds === undefined ? "" : "0", unit: "days" };
  const units = Object.keys(DURATION_UNITS) as DurationUnit[];
  const unit = units.findLast((name) => seconds % DURATION_UNITS[name] === 0n) ?? "seconds";
  return { text: String(seconds / DURATION_UNITS[unit]), unit };
}
