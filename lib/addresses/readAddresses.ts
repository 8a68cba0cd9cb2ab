import type { Address } from "viem";

import type { Names } from "@/lib/addresses/cell";
import { decodeText } from "@/lib/addresses/decodeText";
import { checkImportNames, checkImportSize, UnreadableInputError } from "@/lib/addresses/limits";
import type { AddressReading, ReadingOptions } from "@/lib/addresses/parseAddresses";
import { inBatches } from "@/lib/tx/batches";

type ResolveName = (name: string) => Promise<Address | undefined>;

const NAMES_AT_ONCE = 10;

/**
 * Reads the addresses in pasted text or a file, with a reason for each row that it refuses.
 * The parser is loaded on first use, and a file over the limit is refused before it is opened.
 *
 * @throws UnreadableInputError if the input as a whole is too large or is not text, or if ENS is down.
 */
export async function readAddresses(
  input: string | Blob,
  { resolveName, ...options }: ReadingOptions & { resolveName?: ResolveName } = {},
): Promise<AddressReading> {
  const text = await readInput(input);
  const { parseAddresses } = await import("@/lib/addresses/parseAddresses");
  const reading = parseAddresses(text, options);
  if (!resolveName || reading.names.length === 0) return reading;
  return parseAddresses(text, options, await lookUp(reading.names, resolveName));
}

/** Pasted text as it is, or a file's. */
export async function readInput(input: string | Blob): Promise<string> {
  checkImportSize(typeof input === "string" ? input.length : input.size);
  return typeof input === "string" ? input : decodeText(await open(input));
}

async function lookUp(names: string[], resolveName: ResolveName): Promise<Names> {
  checkImportNames(names.length);
  const found = new Map<string, Address | undefined>();
  try {
    for (const batch of inBatches(names, NAMES_AT_ONCE))
      await Promise.all(batch.map(async (name) => found.set(name, await resolveName(name))));
  } catch (cause) {
    throw new UnreadableInputError(
      "ENS did not answer, so the names were not read. Try again, or use their addresses.",
      { cause },
    );
  }
  return found;
}

async function open(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new UnreadableInputError("The file was moved or changed. Choose it again.", { cause });
  }
}
