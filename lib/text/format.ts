import type { Address } from "viem";

import { isolate } from "@/lib/text/direction";
import { getDecimalMark, getLocale } from "@/lib/text/locale";

export const MINUTE = 60n;
export const HOUR = 3_600n;
export const DAY = 86_400n;

type Seconds = bigint | number;

export interface AmountStyle {
  /** Cuts the fraction to this many places. By default every place is shown. */
  maxDecimals?: number;
  /** Pads the fraction, which keeps a ticking figure from jittering. */
  minDecimals?: number;
  locale?: string;
}

/** "1,234.5". Cut towards zero, and an amount too small to show reads "<0.0001", never "0". */
export function formatNumber(value: bigint, decimals: number, style: AmountStyle = {}): string {
  const { maxDecimals = decimals, minDecimals = 0, locale = getLocale() } = style;
  const size = value < 0n ? -value : value;
  const unit = 10n ** BigInt(decimals);
  const places = Math.min(maxDecimals, decimals);
  const mark = getDecimalMark(locale);
  const fraction = (size % unit).toString().padStart(decimals, "0").slice(0, places);

  if (size > 0n && size < unit && !/[1-9]/.test(fraction)) {
    return places === 0 ? "<1" : `<0${mark}${"1".padStart(places, "0")}`;
  }
  const shown = fraction.replace(/0+$/, "").padEnd(Math.min(minDecimals, places), "0");
  const whole = new Intl.NumberFormat(locale).format(size / unit);
  return `${value < 0n ? "−" : ""}${whole}${shown && mark}${shown}`;
}

/** A sum of money: "300", "4.50", "0.125". It has no fraction, or two places or more. */
export function formatSum(value: bigint, decimals: number, style: AmountStyle = {}): string {
  const isWhole = value % 10n ** BigInt(decimals) === 0n;
  const minDecimals = Math.max(style.minDecimals ?? 0, isWhole ? 0 : 2);
  return formatNumber(value, decimals, { ...style, minDecimals });
}

interface Denomination {
  address: Address;
  symbol: string;
  decimals: number;
  isKnown: boolean;
}

/** "1,234.50 USD". A token that we don't know carries its address, since anyone can pick a symbol. */
export function formatAmount(value: bigint, currency: Denomination, style?: AmountStyle): string {
  return `${formatSum(value, currency.decimals, style)} ${formatCurrency(currency)}`;
}

export function formatCurrency({ symbol, address, isKnown }: Denomination): string {
  return isKnown ? symbol : `${isolate(symbol)} (${shortAddress(address)})`;
}

/** 250 basis points read "2.5%". */
export function formatBps(bps: bigint | number): string {
  return `${formatNumber(BigInt(bps), 2)}%`;
}

export function shortAddress(address: Address): string {
  return `${address.slice(0, 6)}…${address.slice(-4)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "1 member", "1,200 members". */
export function formatCount(count: bigint | number, one: string, many = `${one}s`): string {
  const whole = BigInt(count);
  return `${formatNumber(whole, 0)} ${whole === 1n ? one : many}`;
}

const UNITS = [
  ["year", 365n * DAY],
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
  ["second", 1n],
] as const;

/** "1 day 6 hours". Exact, unless `maxUnits` keeps it to the largest few neighbouring units. */
export function formatDuration(seconds: Seconds, maxUnits: number = UNITS.length): string {
  let left = toWhole(seconds);
  const first = UNITS.findIndex(([, size]) => left >= size);
  if (first < 0) return "0 seconds";

  const parts: string[] = [];
  for (const [name, size] of UNITS.slice(first, first + maxUnits)) {
    if (left >= size) parts.push(formatCount(left / size, name));
    left %= size;
  }
  return parts.join(" ");
}

/** A rate's period: "a day", "an hour", "every 30 days". */
export function formatPeriod(seconds: Seconds): string {
  if (toWhole(seconds) === 7n * DAY) return "a week";
  const [name] = UNITS.find(([, size]) => size === toWhole(seconds)) ?? [];
  if (!name) return `every ${formatDuration(seconds)}`;
  return name === "hour" ? "an hour" : `a ${name}`;
}

/** "in 2 days 3 hours", "5 minutes ago". */
export function formatRelative(time: Seconds, now: Seconds): string {
  const ahead = toWhole(time) - toWhole(now);
  if (ahead > 0n) return `in ${formatDuration(ahead, ahead < HOUR ? 1 : 2)}`;
  return -ahead < MINUTE ? "just now" : `${formatDuration(-ahead, 1)} ago`;
}

const DATE = { year: "numeric", month: "short", day: "numeric" } as const;

const CLOCK = { hour: "numeric", minute: "2-digit" } as const;

/**
 * "Dec 20, 2026, 9:30 AM EST" by the reader's clock, or "… 2:30 PM Lisbon time" by a place's. It
 * names the zone, since the other side's may differ.
 */
export function formatTime(time: Seconds, timeZone?: string): string {
  if (!timeZone) return formatMoment(time, { ...DATE, ...CLOCK, timeZoneName: "short" });
  return `${formatMoment(time, { ...DATE, ...CLOCK, timeZone })} ${formatZone(timeZone)}`;
}

/** "3:00 PM". Seconds after midnight read the same way in the zone "UTC". */
export function formatClock(time: Seconds, timeZone: string): string {
  return formatMoment(time, { ...CLOCK, timeZone });
}

/** "Mar 3, 2027, 7:00 PM to 11:00 PM", with the second date only if it is another. */
export function formatTimes(start: Seconds, end: Seconds, timeZone: string): string {
  const [first, last] = [formatDate(start, timeZone), formatDate(end, timeZone)];
  return `${first}, ${formatClock(start, timeZone)} to ${last === first ? "" : `${last}, `}${formatClock(end, timeZone)}`;
}

/** "New York time", or "UTC+05:30" for a bare offset. */
export function formatZone(zone: string): string {
  if (/^[+-]/.test(zone)) return `UTC${zone}`;
  return zone.includes("/") ? `${zone.replace(/.*\//, "").replaceAll("_", " ")} time` : zone;
}

/** "Dec 20, 2026", in the reader's time zone unless another is named. */
export function formatDate(time: Seconds, timeZone?: string): string {
  return formatMoment(time, { ...DATE, timeZone });
}

/** The same for a date that is counted in days from 1970. */
export function formatDay(day: number): string {
  return formatDate(BigInt(day) * DAY, "UTC");
}

/** A Unix time as a date, or undefined past the year 9999, which contracts use for "never". */
export function toDate(time: Seconds): Date | undefined {
  return time > 253_402_300_799 ? undefined : new Date(Number(time) * 1000);
}

function formatMoment(time: Seconds, options: Intl.DateTimeFormatOptions): string {
  return toDate(time)?.toLocaleString(getLocale(), options) ?? "the far future";
}

function toWhole(seconds: Seconds): bigint {
  return typeof seconds === "bigint" ? seconds : BigInt(Math.floor(seconds));
}

/** Writes an amount of one currency: "12.5 USD". */
export type Money = (amount: bigint, style?: AmountStyle) => string;
