export const MAX_IMPORT_MEGABYTES = 10;
export const MAX_IMPORT_BYTES = MAX_IMPORT_MEGABYTES * 1024 * 1024;
export const MAX_IMPORT_ROWS = 50_000;
/** Each takes the browser up to three requests. */
const MAX_IMPORT_NAMES = 500;

/** The input as a whole cannot be read. The message names the cause and the fix. */
export class UnreadableInputError extends Error {
  override name = "UnreadableInputError";
}

export function checkImportSize(bytes: number): void {
  if (bytes <= MAX_IMPORT_BYTES) return;
  throw new UnreadableInputError(
    `This is larger than the limit of ${MAX_IMPORT_MEGABYTES} MB. Split it, or delete the columns that aren't addresses.`,
  );
}

export function checkImportRows(rows: number): void {
  if (rows <= MAX_IMPORT_ROWS) return;
  throw new UnreadableInputError(
    `This has more than the limit of ${MAX_IMPORT_ROWS.toLocaleString("en")} rows. Split it, and import the parts one after another.`,
  );
}

export function checkImportNames(names: number): void {
  if (names <= MAX_IMPORT_NAMES) return;
  throw new UnreadableInputError(
    `This has more than the limit of ${MAX_IMPORT_NAMES} ENS names. Split it, or use their addresses.`,
  );
}
