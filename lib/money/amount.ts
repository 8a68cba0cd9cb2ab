import { formatUnits, maxUint256 } from "viem";

import { getDecimalMark, type DecimalMark } from "@/lib/text/locale";

export type ParsedAmount =
  | { status: "empty" }
  | { status: "ok"; amount: bigint }
  | { status: "invalid"; message: string }
  /** `choices` are the text's readings, each written so that it has only one. */
  | { status: "ambiguous"; message: string; choices: string[] };

interface Digits {
  whole: string;
  fraction: string;
}

const READABLE_DIGITS = 4;

const invalid = (message: string): ParsedAmount => ({ status: "invalid", message });

/** Groups of three, or the Indian groups of two before the last three. */
const GROUPED = /^[1-9]\d{0,2}(?:_\d{3})+$|^[1-9]\d?(?:_\d{2})+_\d{3}$/;

/** Reads an amount as people type it, in any common notation. It never rounds. */
export function parseAmount(
  typed: string,
  decimals: number,
  decimalMark: DecimalMark = getDecimalMark(),
): ParsedAmount {
  const text = normalize(typed);
  if (text === "") return { status: "empty" };
  if (/^[-−–]/.test(text)) return invalid("An amount can't be negative.");
  if (/^[\d.,]+e[+-]?\d+$/i.test(text)) {
    return invalid("Write the amount out in full, without scientific notation.");
  }
  if (!/^[\d., ']+$/.test(text) || !/\d/.test(text)) {
    return invalid("Use digits and a decimal mark only.");
  }

  const [, head, mark, tail] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(text) ?? [];
  if (head && tail && mark !== decimalMark) {
    const small = `${head}${decimalMark}${tail}`.replace(/[.,]?0+$/, "");
    const choices = [head + tail, small];
    return { status: "ambiguous", message: `Do you mean ${choices.join(" or ")}?`, choices };
  }

  const digits = splitDigits(text);
  if (!digits) {
    return invalid(
      "The separators don't add up. Use one decimal mark, and group digits in threes.",
    );
  }
  return scale(digits, decimals);
}

/** The amount that a text stands for, or undefined if it is empty, wrong or ambiguous. */
export function readAmount(text: string, decimals: number | undefined): bigint | undefined {
  if (decimals === undefined) return undefined;
  const parsed = parseAmount(text, decimals);
  return parsed.status === "ok" ? parsed.amount : undefined;
}

/** An amount as text for an input, which `parseAmount` reads back exactly. */
export function toAmountText(
  amount: bigint,
  decimals: number,
  decimalMark: DecimalMark = getDecimalMark(),
): string {
  return formatUnits(amount, decimals).replace(".", decimalMark);
}

/** The places that show four decimals, or a small amount's first four digits. Undefined if that is all. */
export function getReadablePlaces(amount: bigint, decimals: number): number | undefined {
  const leadingZeros = Math.max(0, decimals - amount.toString().length);
  const places = leadingZeros + READABLE_DIGITS;
  return places < decimals && amount % 10n ** BigInt(decimals - places) > 0n ? places : undefined;
}

/** Maps full-width forms and the many spaces and apostrophes to ASCII. "²" stays what it is. */
function normalize(typed: string): string {
  return typed
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize("NFKC"))
    .replace(/[\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[’ʼ]/g, "'")
    .replace(/\s/g, " ")
    .trim();
}

/** The last point or comma is the decimal mark, unless it is repeated, which makes it a grouping. */
function splitDigits(text: string): Digits | undefined {
  const at = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
  const hasFraction = at >= 0 && text.indexOf(text.charAt(at)) === at;
  const whole = hasFraction ? text.slice(0, at) : text;
  const fraction = hasFraction ? text.slice(at + 1) : "";
  if (/\D/.test(fraction)) return undefined;

  const separators = new Set(whole.match(/\D/g));
  if (separators.size > 1) return undefined;
  if (separators.size === 1 && !GROUPED.test(whole.replace(/\D/g, "_"))) return undefined;
  return { whole: whole.replace(/\D/g, ""), fraction };
}

function scale({ whole, fraction }: Digits, decimals: number): ParsedAmount {
  const significant = fraction.replace(/0+$/, "");
  if (significant.length > decimals) {
    return invalid(
      decimals === 0
        ? "Use a whole number: this has no decimal places."
        : `Too many decimal places: use at most ${decimals}.`,
    );
  }
  const amount = BigInt(`0${whole}${significant.padEnd(decimals, "0")}`);
  return amount > maxUint256 ? invalid("That amount is too large.") : { status: "ok", amount };
}
