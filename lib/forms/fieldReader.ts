import { maxUint128, maxUint256, maxUint32, zeroAddress, type Address } from "viem";

import { MAX_NAME_BYTES } from "@/lib/access/types";
import { parseAddress } from "@/lib/chain/address";
import type { Problem, Reading } from "@/lib/forms/problems";
import { parseAmount } from "@/lib/money/amount";
import { DAY, formatDuration, formatNumber } from "@/lib/text/format";
import { SKIPPED_TIME } from "@/lib/text/localTime";
import { checkByteLength, cleanText } from "@/lib/text/userText";
import { fromWall, readClockText, readWallText, toWall } from "@/lib/text/zone";
import { BASIS_POINTS, MAX_WINDOW, MIN_WINDOW } from "@/lib/trust/types";

/** The registry keeps lengths of time in 32 bits: about 136 years. */
export const MAX_DURATION = maxUint32;

interface NumberRules {
  /** What to say if the field is empty. */
  missing: string;
  /** Undefined while the currency is unknown, which is then a problem of its own. */
  decimals: number | undefined;
  canBeZero?: boolean;
  max?: bigint;
  tooLarge?: string;
}

/**
 * Reads a form's fields, and notes what is wrong with each. A wrong field reads as a placeholder,
 * so that one pass finds every mistake; `result` then holds the value back.
 */
export class FieldReader {
  constructor(
    private readonly problems: Problem[] = [],
    private readonly prefix = "",
  ) {}

  /** A reader for one part of the form, whose problems are kept with this one's. */
  part(name: string): FieldReader {
    return new FieldReader(this.problems, `${this.prefix}${name}.`);
  }

  result<Value>(value: Value): Reading<Value> {
    return { value: this.problems.length === 0 ? value : undefined, problems: this.problems };
  }

  /** Only a field's first problem is kept. */
  report(name: string, message: string, kind: Problem["kind"] = "wrong"): void {
    const field = this.prefix + name;
    if (!this.problems.some((problem) => problem.field === field))
      this.problems.push({ field, message, kind });
  }

  /** The name of a role or a stage, exactly as typed. */
  name(field: string, text: string, missing: string): string {
    const tooLong = checkByteLength(text, MAX_NAME_BYTES);
    if (tooLong) this.report(field, tooLong);
    else if (!cleanText(text, MAX_NAME_BYTES)) this.report(field, missing, "missing");
    return text;
  }

  number(field: string, text: string, rules: NumberRules): bigint {
    const { missing, decimals, canBeZero, max = maxUint256 } = rules;
    if (text.trim() === "") this.report(field, missing, "missing");
    if (decimals === undefined) return 0n;

    const parsed = parseAmount(text, decimals);
    if (parsed.status === "empty") this.report(field, missing, "missing");
    else if (parsed.status !== "ok") this.report(field, parsed.message);
    else if (parsed.amount > max) this.report(field, rules.tooLarge ?? "That amount is too large.");
    else if (parsed.amount === 0n && !canBeZero) this.report(field, "This must be more than 0.");
    else return parsed.amount;
    return 0n;
  }

  /** An amount in a role's terms. */
  money(field: string, text: string, rules: NumberRules): bigint {
    return this.number(field, text, { max: maxUint128, ...rules });
  }

  /** In basis points. A fee can't take the whole. */
  percent(field: string, text: string, { isFee }: { isFee: boolean }): bigint {
    return this.number(field, text, {
      missing: "Enter a percentage, or 0.",
      decimals: 2,
      canBeZero: true,
      max: isFee ? BASIS_POINTS - 1n : BASIS_POINTS,
      tooLarge: isFee ? "Use less than 100%." : "Use at most 100%.",
    });
  }

  /** A cap on seats. Empty means none, which the registry writes as 0. */
  cap(field: string, text: string): number {
    if (text.trim() === "") return 0;
    const parsed = parseAmount(text, 0);
    if (parsed.status === "ok" && parsed.amount === 0n)
      this.report(field, "Use at least 1, or leave this empty for no limit.");
    const tooLarge = `Use at most ${formatNumber(maxUint32, 0)}, or leave this empty for no limit.`;
    return Number(this.number(field, text, { missing: "", decimals: 0, max: maxUint32, tooLarge }));
  }

  /** A whole number from 1 to `max`. */
  count(field: string, text: string, max: number): number {
    const rules = {
      missing: "Enter a number.",
      tooLarge: `Use at most ${formatNumber(BigInt(max), 0)}.`,
    };
    return Number(this.number(field, text, { ...rules, decimals: 0, max: BigInt(max) })) || 1;
  }

  /** A time of day, in seconds after midnight. */
  clock(field: string, text: string): number {
    const seconds = readClockText(text);
    if (seconds === undefined) this.report(field, "Enter a time.", "missing");
    return seconds ?? 0;
  }

  /** A date and a time by a zone's clock, as a Unix time. */
  moment(field: string, text: string, zone: string): number {
    const wall = readWallText(text);
    if (wall === undefined) this.report(field, "Enter a date and a time.", "missing");
    else if (toWall(fromWall(wall, zone), zone) !== wall) this.report(field, SKIPPED_TIME);
    else return fromWall(wall, zone);
    return 0;
  }

  duration(field: string, seconds: bigint | undefined, min = 1n, max = MAX_DURATION): bigint {
    if (seconds === undefined) this.report(field, "Enter a length of time.", "missing");
    else if (seconds < min) this.report(field, `Use at least ${formatDuration(min)}.`);
    else if (seconds > max) this.report(field, `Use at most ${formatDuration(max, 1)}.`);
    else return seconds;
    return DAY;
  }

  /** The time that someone has to act in. */
  window(field: string, seconds: bigint | undefined): bigint {
    return this.duration(field, seconds, MIN_WINDOW, MAX_WINDOW);
  }

  address(field: string, text: string, missing: string): Address {
    const parsed = parseAddress(text);
    if (parsed.status === "empty") this.report(field, missing, "missing");
    else if (parsed.status === "invalid") this.report(field, parsed.message);
    else if (parsed.address === zeroAddress) this.report(field, "Nobody has the zero address.");
    else return parsed.address;
    return zeroAddress;
  }
}

/** A cap as its field's text. */
export function toCapText(cap: number | undefined): string {
  return cap ? String(cap) : "";
}
