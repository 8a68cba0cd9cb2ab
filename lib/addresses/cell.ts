import { zeroAddress, type Address } from "viem";

import { splitChainPrefix } from "@/lib/addresses/chainPrefix";
import { parseAddress } from "@/lib/chain/address";

const ADDRESS = /^0x[0-9a-f]{40}$/i;
const SPREADSHEET_NUMBER = /^\d(?:[.,]\d+)?e\+?\d{2}$|^\d{42,}$/i;
const ENS_NAME = /^[^\s@]+\.eth$/i;
const NO_PREFIX = /^[0-9a-f]{40}$/i;
/** All but a joiner within a word of another script, which is part of a name's spelling. */
const HIDDEN = /(?!(?<=[^\p{ASCII}\p{Cf}])\p{Join_Control}[^\p{ASCII}\p{Cf}])\p{Cf}/gu;

/** Where wide letters and the like stand for plain ones: an address, or one word. A name keeps them. */
const FOLDS = /0x|@|\.eth$|^[\x21-\x7e]*$/i;

/** A cell without padding, hidden characters, or the marks that keep it text in a spreadsheet. */
export function cleanCell(cell: string): string {
  const folded = cell.normalize("NFKC").replace(HIDDEN, "").trim();
  const text = (FOLDS.test(folded) ? folded : cell.normalize().replace(HIDDEN, "").trim())
    // How PostgreSQL, and so Dune's older exports, write bytes.
    .replace(/^\\x(?=[0-9a-f]{40}$)/i, "0x");
  return /^=?["'‘“]\s*((?:[\w:-]+:)?0x\w*)\s*["'’”]?$/i.exec(text)?.[1] ?? text;
}

export function hasAddressShape(cell: string): boolean {
  return ADDRESS.test(splitChainPrefix(cell).rest);
}

/** Whether someone meant an address here, rather than a title or a note. */
export function isMeantAsAddress(cell: string): boolean {
  return (
    /^0x\w*$|^0x\w{8}/i.test(splitChainPrefix(cell).rest) ||
    [SPREADSHEET_NUMBER, ENS_NAME, NO_PREFIX].some((form) => form.test(cell))
  );
}

export function isEnsName(cell: string): boolean {
  return ENS_NAME.test(cell);
}

/** Where the names that were looked up lead, if anywhere. */
export type Names = ReadonlyMap<string, Address | undefined>;

/** The address in a cell, or why there is none. */
export function readCell(cell: string, names?: Names): { address: Address } | { reason: string } {
  if (names?.has(cell)) {
    const address = names.get(cell);
    return address ? { address } : { reason: "That name has no address for this network." };
  }
  const { rest } = splitChainPrefix(cell);
  const parsed = parseAddress(rest);
  if (parsed.status === "empty") return { reason: "The address is missing." };
  if (parsed.status === "invalid") return { reason: explainMistake(rest) ?? parsed.message };
  if (parsed.address === zeroAddress) return { reason: "The zero address belongs to nobody." };
  return { address: parsed.address };
}

function explainMistake(cell: string): string | undefined {
  if (SPREADSHEET_NUMBER.test(cell)) {
    return "A spreadsheet turned this address into a number. Format the column as text, and enter it again.";
  }
  if (ENS_NAME.test(cell)) return "This is a name. Use the address that it points to.";
  if (/0x[0-9a-f]{40}\W|\W0x[0-9a-f]{40}/i.test(cell)) {
    return "There is other text beside the address. Put the address in a cell of its own.";
  }
  return undefined;
}

/** A row with something in it. `number` counts from 1 and includes empty rows, as a spreadsheet does. */
export interface Row {
  number: number;
  cells: string[];
}

export interface Sheet {
  rows: Row[];
  /** The columns' names, where the format keeps them apart from the rows. */
  titles?: string[];
}

/** What a list is a list of. */
export interface Sought {
  hasShape: (cell: string) => boolean;
  /** Also true of a mistyped one. */
  isMeant: (cell: string) => boolean;
}

export const ADDRESSES: Sought = { hasShape: hasAddressShape, isMeant: isMeantAsAddress };
