"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";
import { useCurrency } from "@/hooks/money/useCurrency";
import { parseAmount, toAmountText } from "@/lib/money/amount";
import { formatSum } from "@/lib/text/format";

interface AmountFieldProps extends FieldProps {
  /** The text as typed. `useAmount` or `readAmount` turns it into a number. */
  value: string;
  onChange: (text: string) => void;
  currency?: Address;
  /** In place of a currency: `{ symbol: "%", decimals: 2 }`, or `{ symbol: "seats", decimals: 0 }`. */
  unit?: { symbol: string; decimals: number };
  /** The most that can be entered. With a currency it is shown, and can be filled in at a click. */
  max?: bigint;
  maxLabel?: string;
  placeholder?: string;
}

/** The one field for amounts. It reads any common notation, never rounds, and asks when in doubt. */
export function AmountField(props: AmountFieldProps): ReactNode {
  const [
    field,
    { value, onChange, currency, max, maxLabel = "Available", placeholder = "0", ...rest },
  ] = splitField(props);
  const { data: info } = useCurrency(currency);
  const unit = rest.unit ?? info;
  const parsed = unit && parseAmount(value, unit.decimals);

  let error = field.error;
  if (parsed?.status === "invalid") error = parsed.message;
  if (unit && parsed?.status === "ok" && max !== undefined && parsed.amount > max) {
    error ||= `That is more than ${formatSum(max, unit.decimals)} ${unit.symbol}, the most you can use here.`;
  }
  if (parsed?.status === "ambiguous") error = <Question {...parsed} onAnswer={onChange} />;

  const aside = info && max !== undefined && (
    <>
      {maxLabel}: <Amount value={max} currency={currency} maxDecimals={6} />{" "}
      <button
        type="button"
        className="link ml-1"
        disabled={field.disabled}
        onClick={() => onChange(toAmountText(max, info.decimals))}
      >
        Use all
      </button>
    </>
  );

  return (
    <Field {...field} error={error} aside={aside}>
      {(control) => (
        <div className="relative">
          <input
            {...control}
            value={value}
            placeholder={placeholder}
            inputMode={unit?.decimals === 0 ? "numeric" : "decimal"}
            autoComplete="off"
            spellCheck={false}
            className={clsx(CONTROL_STYLE, "block")}
            style={{ paddingRight: `${(unit?.symbol.length ?? 0) * 0.65 + 1.25}rem` }}
            onChange={(event) => onChange(event.target.value)}
          />
          <bdi className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-sm text-muted">
            {unit?.symbol}
          </bdi>
        </div>
      )}
    </Field>
  );
}

interface QuestionProps {
  message: string;
  choices: string[];
  onAnswer: (text: string) => void;
}

function Question({ message, choices, onAnswer }: QuestionProps): ReactNode {
  return (
    <span className="flex flex-wrap items-center gap-2">
      {message}
      {choices.map((choice) => (
        <Button key={choice} variant="secondary" size="sm" onClick={() => onAnswer(choice)}>
          {choice}
        </Button>
      ))}
    </span>
  );
}
