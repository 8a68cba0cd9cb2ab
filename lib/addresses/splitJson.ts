// JSON as a sheet: a row for each entry of its lists, and a column for each field.
import {
  cleanCell,
  hasAddressShape,
  isMeantAsAddress,
  type Row,
  type Sheet,
  type Sought,
} from "@/lib/addresses/cell";
import { checkImportRows, UnreadableInputError } from "@/lib/addresses/limits";

/** An entry's values, by the name of their field. A field that holds a list has several. */
type Fields = Map<string, string[]>;

const STARTS_AS_OBJECT = /^\s*(?:\[\s*)?\{\s*["']?[\w:-]+["']?\s*:/;
const MAX_DEPTH = 32;
const MAX_FIELDS = 200;
/** The field of an entry that is an address itself, or is filed under one. */
const OWN_FIELD = "address";

/** Undefined if the text is not JSON. Rows are numbered by entry. */
export function splitJson(text: string, { hasShape, isMeant }: Sought): Sheet | undefined {
  const root = parse(text);
  if (!isNested(root)) return undefined;
  const lists = findLists(root, "", 0);
  // A list of hashes looks like one of mistyped addresses, so it counts only if there is no better.
  const entries = [hasShape, isMeant]
    .map((test) => lists.filter((list) => holds(list, test)).flat())
    .find(({ length }) => length > 0) ?? [readEntry(root, "")];
  checkImportRows(entries.length);

  const names = new Set(entries.flatMap((fields) => [...fields.keys()]));
  if (names.size > MAX_FIELDS) {
    throw new UnreadableInputError(
      `This JSON has over ${MAX_FIELDS} different fields. Give a list of entries that are alike.`,
    );
  }
  const titles = [...names];
  const rows = entries.flatMap((fields, index): Row[] => {
    const addresses = [...fields.values()].filter((values) => values.some(hasShape));
    const length = Math.max(1, ...addresses.map((values) => values.length));
    checkImportRows(length);
    return Array.from({ length }, (_, line) => ({
      number: index + 1,
      cells: titles.map((title) => fields.get(title)?.[line] ?? ""),
    }));
  });
  return { rows, titles };
}

/** One document, or one on each line. Lines that are comments are passed over. */
function parse(input: string): unknown {
  const text = input.replace(/^[ \t]*(?:\/\/|#).*$/gm, "");
  if (!/^\s*[[{]/.test(text)) return undefined;
  const lines = text.split("\n").filter((line) => line.trim());
  for (const json of [text, `[${lines.join()}]`]) {
    try {
      return JSON.parse(json);
    } catch {
      continue;
    }
  }
  if (!STARTS_AS_OBJECT.test(text)) return undefined;
  throw new UnreadableInputError(
    "This looks like JSON, but it is cut short or has a mistake. Export it again, or save it as CSV.",
  );
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isAmount(value: unknown): boolean {
  return !isNested(value) && /^[\d.]+$/.test(String(value));
}

function holds(list: Fields[], test: (cell: string) => boolean): boolean {
  return list.some((fields) => [...fields.values()].flat().some(test));
}

/** The outermost lists: arrays, and objects whose keys are addresses. */
function findLists(value: unknown, name: string, depth: number): Fields[][] {
  checkDepth(depth);
  if (!isNested(value)) return [];
  if (Array.isArray(value)) return [value.map((item) => readEntry(item, name))];
  const members = Object.entries(value);
  if (members.some(([key]) => hasAddressShape(key))) {
    return [members.map(([key, item]) => readEntry({ [key]: item }, name))];
  }
  return members.flatMap(([key, item]) => findLists(item, key, depth + 1));
}

function readEntry(entry: unknown, listName: string): Fields {
  const fields: Fields = new Map();
  function read(value: unknown, path: string, depth: number): void {
    checkDepth(depth);
    if (!isNested(value)) {
      const name = path || listName || OWN_FIELD;
      if (!fields.has(name)) fields.set(name, []);
      fields.get(name)?.push(cleanCell(String(value ?? "")));
      return;
    }
    const isList = Array.isArray(value);
    // An array of mixed values is a row, such as an address and its amount.
    const isRow = isList && (depth === 0 || value.some(isAmount));
    for (const [key, item] of Object.entries(value)) {
      const isKeyed = isMeantAsAddress(key);
      if (isKeyed) read(key, path, depth + 1);
      const name = isRow ? `Column ${Number(key) + 1}` : isList ? "" : isKeyed ? "value" : key;
      read(item, [path, name].filter(Boolean).join("."), depth + 1);
    }
  }
  read(entry, "", 0);
  return fields;
}

function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new UnreadableInputError("This JSON is nested too deeply. Give the list by itself.");
}
