// A list of people by email address: pasted, or as Substack, Ghost, Patreon, Luma or a spreadsheet exports it.
import type { Row, Sought } from "@/lib/addresses/cell";
import { checkImportRows } from "@/lib/addresses/limits";
import type { RefusedRow } from "@/lib/addresses/parseAddresses";
import { MAX_HEADING_ROWS, splitRows } from "@/lib/addresses/splitRows";
import type { Invitee } from "@/lib/invitations/invitations";
import { type Contact, MAX_LENGTHS } from "@/lib/people/people";
import { foldEmail, isEmail } from "@/lib/text/email";
import { toLine } from "@/lib/text/userText";

export interface InviteeReading {
  /** Each address once, in the order of the input. */
  people: Invitee[];
  refused: RefusedRow[];
  /** The title of the column that was read, if there was a header. */
  column: string | undefined;
}

/** A cell that is one address, or `Name <address>`. */
const MAILBOX = /^(?:"?([^<>@]*?)"?\s*<([^<>\s]+)>|(?:mailto:)?([^\s<>]+))$/i;

/** What exports say of a person, by column. Titles are in lower case, with only their letters. */
const GONE: Record<string, [value: RegExp, reason: string]> = {
  deletedat: [/\d/, "This person was deleted there."],
  approvalstatus: [/^declined$/i, "This person was declined there."],
};
const UNSUBSCRIBED: Record<string, RegExp> = {
  subscribedtoemails: /^false$/i,
  emaildisabled: /^true$/i,
};

const NAME_TITLES = ["name", "fullname", "displayname"];
const NAME_PARTS = [
  ["firstname", "givenname"],
  ["lastname", "surname", "familyname"],
];

const EMAILS: Sought = {
  hasShape: (cell) => readMailbox(cell) !== undefined,
  isMeant: (cell) => cell.includes("@"),
};

function readMailbox(cell: string): Contact | undefined {
  const [, name = "", named, bare] = (cell.length < 500 && MAILBOX.exec(cell)) || [];
  const email = named ?? bare ?? "";
  return isEmail(email) ? { name, email } : undefined;
}

const keyOf = (title: string): string => title.toLowerCase().replace(/^.*\.(?=\w)|\P{L}/gu, "");

/** Every row that isn't empty ends up as a person, a refusal or a heading. */
export function parseInvitees(text: string): InviteeReading {
  const { rows, titles: given } = splitRows(text, EMAILS);
  const first = rows.findIndex(({ cells }) => cells.some(EMAILS.isMeant));
  const above = given
    ? []
    : rows.slice(0, Math.min(first < 0 ? rows.length : first, MAX_HEADING_ROWS));
  const header = above.findLastIndex(({ cells }) =>
    cells.some((cell) => /mail|courriel|correo/.test(keyOf(cell))),
  );
  const titles = given ?? above[header]?.cells ?? [];
  const body = rows.slice(header + 1);
  checkImportRows(body.length);

  const column = titles.length > 0 ? chooseColumn(titles, body) : undefined;
  const keys = titles.map(keyOf);
  const reading: InviteeReading = {
    people: [],
    refused: [],
    column: column === undefined ? undefined : toLine(titles[column] ?? "", 40),
  };
  const firstRows = new Map<string, number>();
  for (const row of body) {
    for (const [cell, found] of column === undefined
      ? readLoose(row)
      : [readTitled(row, keys, column)]) {
      const earlier = typeof found === "object" && firstRows.get(foldEmail(found.email));
      if (typeof found === "string" || earlier) {
        const reason = earlier ? `A duplicate of row ${earlier}.` : `${found}`;
        reading.refused.push({
          row: row.number,
          value: toLine(cell || row.cells.filter(Boolean).join(", "), 80),
          reason,
        });
        continue;
      }
      firstRows.set(foldEmail(found.email), row.number);
      reading.people.push({ ...found, name: toLine(found.name, MAX_LENGTHS.name) });
    }
  }
  checkImportRows(reading.people.length);
  return reading;
}

/** A cell, with its person or why it has none. */
type Found = [cell: string, found: Invitee | string];

const explain = (cell: string): string =>
  cell ? "This is not one email address." : "The email address is missing.";

/** The one that is titled Email, or else the one with the most addresses. */
function chooseColumn(titles: string[], body: Row[]): number {
  const scores = titles.map((title, index) => {
    const count = body.filter(({ cells }) => EMAILS.hasShape(cells[index] ?? "")).length;
    return /^e?mail(address)?$/.test(keyOf(title)) && count > 0 ? Infinity : count;
  });
  return scores.indexOf(scores.reduce((most, score) => Math.max(most, score)));
}

function readTitled({ cells }: Row, keys: string[], column: number): Found {
  const cell = cells[column] ?? "";
  const valueOf = (...titles: string[]): string =>
    cells[keys.findIndex((key) => titles.includes(key))] ?? "";
  const person = readMailbox(cell);
  const gone = Object.entries(GONE).find(([title, [value]]) => value.test(valueOf(title)));
  if (!person || gone) return [cell, gone?.[1][1] ?? explain(cell)];
  const name =
    valueOf(...NAME_TITLES) ||
    NAME_PARTS.map((titles) => valueOf(...titles))
      .join(" ")
      .trim() ||
    person.name;
  const isUnsubscribed = Object.entries(UNSUBSCRIBED).some(([title, value]) =>
    value.test(valueOf(title)),
  );
  return [cell, { name, email: person.email, ...(isUnsubscribed && { isUnsubscribed }) }];
}

/** With no header, each address is a person. One that is alone in its row takes the words beside it as a name. */
function readLoose({ cells }: Row): Found[] {
  const meant = cells
    .filter(EMAILS.isMeant)
    .flatMap((cell) => (cell.includes("<") ? cell : cell.split(/[\s,;]+/).filter(EMAILS.isMeant)));
  const words =
    meant.length === 1
      ? cells.filter((cell) => !EMAILS.isMeant(cell) && /^\p{L}\P{N}*$/u.test(cell))
      : [];
  if (meant.length === 0) return [["", explain("")]];
  return meant.map((cell) => {
    const person = readMailbox(cell);
    return [cell, person ? { ...person, name: person.name || words.join(" ") } : explain(cell)];
  });
}
