// What many routes' answers are made of. The browser imports only types from a `schemas.ts`.
import { z } from "zod";

export const address = z.templateLiteral(["0x", z.string().regex(/^[\da-fA-F]{40}$/)]);

export const hex = z.templateLiteral(["0x", z.string().regex(/^[\da-fA-F]*$/)]);

export const seconds = z.int().describe("Unix seconds");

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item> }> {
  return z.object({ items: z.array(item) });
}
