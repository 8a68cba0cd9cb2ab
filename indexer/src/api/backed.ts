import { Hono } from "hono";
import { desc, eq } from "ponder";
import { db } from "ponder:api";
import { backedAccessor, backedEvent } from "ponder:schema";

import { json } from "@/indexer/support/json";
import { paged } from "@/indexer/support/paging";
import { readAddress, readId, required } from "@/indexer/support/params";

export const backed = new Hono()
  .get("/drawable", async (c) => {
    const tokens = db
      .select({ tokenId: backedAccessor.tokenId })
      .from(backedAccessor)
      .where(eq(backedAccessor.account, required(readAddress, c, "account")))
      .orderBy(desc(backedAccessor.tokenId));
    return json(c, await paged(c, tokens));
  })
  .get("/:id/history", async (c) => {
    const events = db
      .select()
      .from(backedEvent)
      .where(eq(backedEvent.tokenId, required(readId, c, "id")))
      .orderBy(desc(backedEvent.id));
    return json(c, await paged(c, events));
  });
