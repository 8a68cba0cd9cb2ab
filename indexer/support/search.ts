import type { Context } from "hono";
import { and, like, sql } from "ponder";

import { storable } from "@/indexer/support/events";
import { readSearch } from "@/indexer/support/params";
import type { Page } from "@/lib/indexer/page";
import { toSearchable, toSearchWords } from "@/lib/text/search";

const MAX_SEARCHED_LENGTH = 6_000;

/** The value for a table's `words` column. */
export function toWords(...texts: (string | undefined)[]): string {
  const text = storable(texts.join(" "), MAX_SEARCHED_LENGTH);
  return storable(toSearchable(text), 2 * MAX_SEARCHED_LENGTH);
}

/** Rows whose column holds every word of the request's `search`, with % and _ taken literally. */
export function searching(c: Context, column: Parameters<typeof like>[0]): ReturnType<typeof and> {
  const words = toSearchWords(readSearch(c, "search") ?? "");
  return and(...words.map((word) => like(sql`${column}`, `%${word.replace(/[\\%_]/g, "\\$&")}%`)));
}

/** A page of rows without that column, which is of no use to a caller. */
export function withoutWords<Row extends { words: string }>(
  page: Page<Row>,
): Page<Omit<Row, "words">> {
  return { ...page, items: page.items.map((row) => ({ ...row, words: undefined })) };
}
