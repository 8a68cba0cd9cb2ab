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
