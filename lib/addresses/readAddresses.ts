import { decodeText } from "@/lib/addresses/decodeText";
import { checkImportSize, UnreadableInputError } from "@/lib/addresses/limits";
import type { AddressReading, ReadingOptions } from "@/lib/addresses/parseAddresses";

/**
 * Reads the addresses in pasted text or a file, with a reason for each row that it refuses.
 * The parser is loaded on first use, and a file over the limit is refused before it is opened.
 *
 * @throws UnreadableInputError if the input as a whole is too large, or is not text.
 */
export async function readAddresses(
  input: string | Blob,
  options?: ReadingOptions,
): Promise<AddressReading> {
  checkImportSize(typeof input === "string" ? input.length : input.size);
  const text = typeof input === "string" ? input : decodeText(await open(input));
  const { parseAddresses } = await import("@/lib/addresses/parseAddresses");
  return parseAddresses(text, options);
}

async function open(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new UnreadableInputError("The file was moved or changed. Choose it again.", { cause });
  }
}
