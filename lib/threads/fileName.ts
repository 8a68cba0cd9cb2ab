import { cleanText } from "@/lib/text/userText";

/** Common disks take 255 bytes, and a browser would cut a longer name in its own way. */
const LONGEST = { characters: 120, bytes: 255 };

const EXTENSION = /(\.tar)?\.[\p{L}\p{N}]{1,16}$/iu;

const fits = (name: string): boolean =>
  [...name].length <= LONGEST.characters && new TextEncoder().encode(name).length <= LONGEST.bytes;

/** An uploaded file's name, with no path or hidden character. A long one is cut before its extension. */
export function cleanFileName(given: string): string {
  const name = cleanText(given.toWellFormed().replace(/[\s/\\]+/g, " "), Infinity) ?? "file";
  if (fits(name)) return name;
  const ending = `…${EXTENSION.exec(name)?.[0] ?? ""}`;
  const kept = [...name].slice(0, LONGEST.characters);
  while (!fits(kept.join("") + ending)) kept.pop();
  return kept.join("") + ending;
}
