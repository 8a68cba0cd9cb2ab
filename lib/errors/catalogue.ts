import type { Abi, Address, ContractErrorArgs, ContractErrorName } from "viem";

/** Turns an error's raw arguments into words. */
export interface ErrorFormat {
  /** "12.5 USD". The currency defaults to the one that the failed write is about. */
  amount: (value: bigint, currency?: Address) => string;
  address: (address: Address) => string;
  /** A Unix time, in the reader's time zone. */
  time: (seconds: bigint | number) => string;
  duration: (seconds: bigint | number) => string;
}

export type Sentence<args> = string | ((args: args, format: ErrorFormat) => string);

/** What to tell a person about each of a subject's contract errors. */
export interface ErrorCatalogue {
  abi: Abi;
  sentences: Readonly<Record<string, Sentence<readonly unknown[]> | undefined>>;
}

/** Builds a catalogue, with error names and arguments checked against the ABI. */
export function defineErrors<const abi extends Abi>(
  abi: abi,
  sentences: { [name in ContractErrorName<abi>]?: Sentence<ContractErrorArgs<abi, name>> },
): ErrorCatalogue {
  return { abi, sentences: sentences as ErrorCatalogue["sentences"] };
}
