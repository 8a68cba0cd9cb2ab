import { UnreadableInputError } from "@/lib/addresses/limits";

const NOT_TEXT = [
  ["PK\x03\x04", "This is a workbook or a zip archive. Save the sheet as CSV, and choose that."],
  ["\xd0\xcf\x11\xe0", "This is an Excel workbook. Save the sheet as CSV, and choose that."],
  ["\x1f\x8b", "This file is compressed. Unpack it, and choose the file inside."],
  ["%PDF", "This is a PDF. Copy the addresses out of it, and paste them."],
  ["{\\rtf", "This is a rich text file. Save it as plain text, or paste the addresses."],
  ["\xff\xfe\0\0", "This file is in UTF-32. Save it as UTF-8."],
  ["\0\0\xfe\xff", "This file is in UTF-32. Save it as UTF-8."],
] as const;

/**
 * A file's text, from UTF-8, UTF-16 or a legacy code page. Addresses and separators are ASCII,
 * so taking one code page for another can garble a note but never changes an address.
 */
export function decodeText(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const [, advice] = NOT_TEXT.find(([signature]) => start.startsWith(signature)) ?? [];
  if (advice) throw new UnreadableInputError(advice);

  const utf16 = detectUtf16(start);
  const text = (utf16 ? new TextDecoder(utf16).decode(bytes) : decodeBytes(bytes))
    // Some programs pad a file, or end it with the DOS end-of-file mark.
    .replace(/(?<![\0\x1a])[\0\x1a]+$/, "");
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    const line = text.slice(0, nul).split("\n").length;
    throw new UnreadableInputError(
      `This is not a text file, or it is damaged: line ${line} holds a zero byte. Save it again as CSV.`,
    );
  }
  return text;
}

/** Without a byte-order mark, UTF-16 shows in the zero byte that pads each ASCII character. */
function detectUtf16(start: string): "utf-16le" | "utf-16be" | undefined {
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  const run = /(?:[ -~]\0){8}/.exec(start);
  if (!run) return undefined;
  return run.index % 2 === 0 ? "utf-16le" : "utf-16be";
}

/** UTF-8 with a stray byte is still mostly valid, while a code page's letters hardly ever are. */
function decodeBytes(bytes: Uint8Array): string {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (text.startsWith("\ufeff")) return text;
  const beyondAscii = text.replace(/[\0-\x7f]+/g, "");
  const valid = beyondAscii.replaceAll("\ufffd", "").length;
  return 2 * valid >= beyondAscii.length ? text : new TextDecoder("windows-1252").decode(bytes);
}
