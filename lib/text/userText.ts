/** Control characters and the marks that reverse text direction, which can disguise a name. */
const HIDDEN = /[\p{Cc}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;

/** Someone else's text, without hidden characters and cut to length. Undefined if none is left. */
export function cleanText(value: unknown, maxLength: number): string | undefined {
  if (typeof value !== "string") return undefined;
  const visible = value
    .slice(0, maxLength * 4)
    .replace(HIDDEN, (character) => (/[\n\t]/.test(character) ? character : ""));
  const characters = [...visible.trim()];
  if (characters.length <= maxLength) return characters.join("") || undefined;
  return `${characters.slice(0, maxLength - 1).join("")}…`;
}

/** The same on one line. Empty if nothing is left. */
export function toLine(text: string, maxLength: number): string {
  return cleanText(text.replace(/\s+/g, " "), maxLength) ?? "";
}

/** Why a text is too long for a contract that counts its UTF-8 bytes, or undefined if it fits. */
export function checkByteLength(text: string, maxBytes: number): string | undefined {
  const bytes = new TextEncoder().encode(text).length;
  if (bytes <= maxBytes) return undefined;
  const note = bytes > text.length ? " Accents, emoji and other scripts count as 2 to 4 each." : "";
  return `Too long: this counts as ${bytes} characters, and the limit is ${maxBytes}.${note}`;
}

/** Why a text can't be stored as it is, or undefined if it can. */
export function checkText(text: string, maxLength: number): string | undefined {
  if (text.length > maxLength) {
    return `Too long: this has ${text.length} characters, and the limit is ${maxLength}.`;
  }
  if (text.includes("\0") || !text.isWellFormed()) {
    return "This holds a character that is not text. It may have come from a binary file.";
  }
  return undefined;
}
