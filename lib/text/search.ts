/** What people type for a letter that has no accent to take off, or that has several forms. */
const PLAIN: Record<string, string> = {
  ...{ æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ħ: "h", ß: "ss", ς: "σ" },
  ...{ ٱ: "ا", ى: "ي", ی: "ي", ک: "ك", ة: "ه" },
};
/** Accents and vowel marks, invisible characters, and the stroke that stretches Arabic. */
const UNTYPED = /[\p{Mn}\p{Cf}\0\u0640]/gu;
const KATAKANA = /[\u30a1-\u30f6]/g;
const ARABIC_DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g;
/** Punctuation, except the signs that are searched for: "100%", "C#". */
const PUNCTUATION = /(?![%#_])[\p{P}\u02bb\u02bc`]/gu;

/** A text without its case, accents and width. */
export function foldText(text: string): string {
  return text
    .normalize("NFKD")
    .replace(UNTYPED, "")
    .toUpperCase()
    .toLowerCase()
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(ARABIC_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\p{L}/gu, (letter) => PLAIN[letter] ?? letter);
}

/** What a search looks through: each word as written, and without its punctuation. */
export function toSearchable(text: string): string {
  const words = foldText(text).split(/\s+/);
  return [...new Set(words.flatMap((word) => [word, word.replace(PUNCTUATION, "")]))].join(" ");
}

/** The words of a search. A match holds all of them, in any order, whole or as parts of words. */
export function toSearchWords(search: string): string[] {
  const folded = foldText(search);
  const words = folded.replace(PUNCTUATION, " ").match(/\S+/g) ?? folded.match(/\S+/g);
  return [...new Set(words)];
}

export function matchesSearch(text: string, search: string): boolean {
  const searchable = toSearchable(text);
  return toSearchWords(search).every((word) => searchable.includes(word));
}
