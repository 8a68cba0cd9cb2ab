import { Hono } from "hono";
import { desc, eq } from "ponder";
import { db } from "ponder:api";
import { hexStake } from "ponder:schema";

import { json } from "@/indexer/support/json";
import { paged } from "@/indexer/support/paging";
import { readAddress, required } from "@/indexer/support/params";

export const hex = new Hono().get("/ended", async (c) => {
  const stakes = db
    .select()
    .from(hexStake)
    .where(eq(hexStake.endedBy, required(readAddress, c, "account")))
    .orderBy(desc(hexStake.endedAt), desc(hexStake.id));
  return json(c, await paged(c, stakes));
});
