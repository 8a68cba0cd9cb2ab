import { defineErrors } from "@/lib/errors/catalogue";
import { addressListAbi } from "@/lib/generated/addressList";
import { moduleFactoryAbi } from "@/lib/generated/moduleFactory";
import { ratesAbi } from "@/lib/generated/rates";
import { formatBps } from "@/lib/text/format";

export const moduleErrors = defineErrors([...addressListAbi, ...ratesAbi, ...moduleFactoryAbi], {
  InvalidModuleName: ([length, limit]) =>
    length === 0n
      ? "Give the module a name."
      : `The name is too long. Shorten it to ${limit} bytes; it has ${length}.`,
  NotModuleFactory: "This module is already set up. Create a new one instead.",
  ZeroAddressInBatch: ([index]) =>
    `Address ${index + 1n} of this batch is the zero address. Remove it.`,
  TooManyRates: ([count, limit]) =>
    `Rates hold at most ${limit} fees, and these have ${count}. Remove some.`,
  InvalidFeeLabel: ([index, length, limit]) =>
    length === 0n
      ? `Give fee ${index + 1n} a label, so that payers know what it is for.`
      : `The label of fee ${index + 1n} is too long. Shorten it to ${limit} bytes; it has ${length}.`,
  FeeWithoutRecipient: ([index]) => `Say who receives fee ${index + 1n}.`,
  FeeWithoutAmount: ([index]) => `Fee ${index + 1n} is zero. Give it an amount, or remove it.`,
  FeePercentTooHigh: ([index, basisPoints, limit]) =>
    `Fee ${index + 1n} is ${formatBps(basisPoints)}. Lower it to ${formatBps(limit)} or less.`,
  InvalidFeeCurrency: ([index, currency], f) =>
    `Fee ${index + 1n} is in ${f.address(currency)}, which is not a token on this network. Choose another currency.`,
});
