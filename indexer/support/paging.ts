import type { Context } from "hono";

import { readInteger } from "@/indexer/support/params";
import type { Page } from "@/lib/indexer/page";

const DEFAULT_PAGE_SIZE = 20;
const MAX_PAGE_SIZE = 1_000;
const MAX_PAGE = 1_000_000;

interface Pageable<Row> {
  limit(count: number): { offset(count: number): PromiseLike<Row[]> };
}

/**
 * Runs a query for the page that `?page=` (from 0) and `?pageSize=` ask for. The query must be in
 * an order with no ties. It counts nothing, so its cost does not grow with the table.
 */
export async function paged<Row>(c: Context, query: Pageable<Row>): Promise<Page<Row>> {
  const page = readInteger(c, "page", { max: MAX_PAGE }) ?? 0;
  const pageSize = readInteger(c, "pageSize", { min: 1, max: MAX_PAGE_SIZE }) ?? DEFAULT_PAGE_SIZE;
  const rows = await query.limit(pageSize + 1).offset(page * pageSize);
  return { items: rows.slice(0, pageSize), page, pageSize, hasNext: rows.length > pageSize };
}
