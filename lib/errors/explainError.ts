import { decodeErrorResult, toFunctionSelector, type Address, type Hex } from "viem";

import type { Call } from "@/lib/chain/call";
import { causesOf, isOutage, isRejection } from "@/lib/chain/rpcFailure";
import type { ErrorCatalogue, ErrorFormat } from "@/lib/errors/catalogue";
import { catalogues } from "@/lib/errors/catalogues";
import { describeProblem } from "@/lib/errors/write";
import type { CurrencyInfo } from "@/lib/money/currency";
import {
  formatAmount,
  formatCount,
  formatDuration,
  formatTime,
  shortAddress,
} from "@/lib/text/format";
import { cleanText } from "@/lib/text/userText";
import { getRevertData } from "@/lib/tx/revert";
import { WriteError } from "@/lib/tx/writeError";

export interface ErrorContext {
  /** The call that failed. It picks the catalogue, and the currency of amounts. */
  call?: Pick<Call, "data" | "spend">;
  /** The currency of amounts, for a call that spends none. */
  currency?: Address;
  getCurrency?: (address: Address) => Promise<CurrencyInfo>;
}

/** The one error translator: any failure of a read or a write, as a sentence that says what to do. */
export async function explainError(error: unknown, context: ErrorContext = {}): Promise<string> {
  const currencies = new Map<Address, CurrencyInfo | undefined>();
  const format: ErrorFormat = {
    amount(value, currency = context.currency ?? context.call?.spend?.currency) {
      const info = currency && currencies.get(currency);
      if (currency && !info) currencies.set(currency, undefined);
      return info ? formatAmount(value, info) : formatCount(value, "base unit");
    },
    address: shortAddress,
    time: formatTime,
    duration: (seconds) => formatDuration(seconds),
  };

  // Only a sentence knows which currencies it shows, so it is written once to find out.
  describe(error, format, context.call?.data);
  for (const address of currencies.keys()) {
    currencies.set(address, await context.getCurrency?.(address).catch(() => undefined));
  }
  return describe(error, format, context.call?.data);
}

function describe(error: unknown, format: ErrorFormat, calldata: Hex | undefined): string {
  const data = getRevertData(error);
  const refusal = data && describeRevert(data, format, calldata);
  if (error instanceof WriteError) {
    const wasMined = error.problem.kind === "reverted" && refusal;
    return wasMined
      ? `${refusal} The transaction failed, and only its fee was spent.`
      : describeProblem(error.problem, format);
  }
  if (isRejection(error))
    return "You declined the request in your wallet. Try again when you're ready.";
  if (refusal) return refusal;
  if (data) {
    return `A contract refused with an error that we don't know (${data.slice(0, 10)}). If a token is involved, check that it is not paused and doesn't block your account.`;
  }
  if (isOutage(error)) return "We can't reach the network. Check your connection and try again.";
  return describeOther(error);
}

function describeRevert(
  data: Hex,
  format: ErrorFormat,
  calldata: Hex | undefined,
): string | undefined {
  const called = catalogues.filter((catalogue) => calldata && hasFunction(catalogue, calldata));
  for (const { abi, sentences } of [...called, ...catalogues]) {
    try {
      const { errorName, args = [] } = decodeErrorResult({ abi, data });
      const sentence = sentences[errorName];
      if (sentence) return typeof sentence === "string" ? sentence : sentence(args, format);
    } catch {
      // This catalogue doesn't know the error.
    }
  }
  return undefined;
}

function hasFunction({ abi }: ErrorCatalogue, calldata: Hex): boolean {
  return abi.some(
    (item) => item.type === "function" && calldata.startsWith(toFunctionSelector(item)),
  );
}

function describeOther(error: unknown): string {
  const causes = causesOf(error);
  const text = causes.map(({ message }) => String(message)).join("\n");
  if (/insufficient funds|enough funds/i.test(text)) {
    return "This account can't cover the network fee. Add some of the network's coin and try again.";
  }
  if (causes.some(({ code }) => code === -32_002)) {
    return "Your wallet has a request open already. Answer that one first.";
  }
  if (/out of gas|gas required exceeds|exceeds .*gas (limit|cap)/i.test(text)) {
    return "This is too much for one transaction. Do it in smaller parts.";
  }
  if (/revert/i.test(text)) {
    return "A contract refused without giving a reason. Check the addresses and amounts, and try again.";
  }

  const { shortMessage, details, message } = causes[0] ?? {};
  // Without a `shortMessage` it is not viem's error but our own, which is written for people.
  if (!shortMessage) return cleanText(message, 300) ?? "Something went wrong. Try again.";
  return `That didn't work: ${cleanText(details, 200) ?? cleanText(shortMessage, 200)}`;
}
