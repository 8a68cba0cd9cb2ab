import { Hono } from "hono";
import { and, desc, eq } from "ponder";
import { db } from "ponder:api";
import { moduleAttachment, ownedModule } from "ponder:schema";

import { json } from "@/indexer/support/json";
import { paged } from "@/indexer/support/paging";
import { readAddress, readChoice, required } from "@/indexer/support/params";
import { searching, withoutWords } from "@/indexer/support/search";

export const modules = new Hono();

/** Lists and rates, newest first. `favor` puts one account's own before all others. */
modules.get("/", async (c) => {
  const kind = readChoice(c, "kind", ["list", "rates"]);
  const [owner, pendingOwner, favor] = ["owner", "pendingOwner", "favor"].map((name) =>
    readAddress(c, name),
  );
  const query = db
    .select()
    .from(ownedModule)
    .where(
      and(
        searching(c, ownedModule.words),
        kind && eq(ownedModule.kind, kind),
        owner && eq(ownedModule.owner, owner),
        pendingOwner && eq(ownedModule.pendingOwner, pendingOwner),
      ),
    )
    .orderBy(
      ...(favor ? [desc(eq(ownedModule.owner, favor))] : []),
      desc(ownedModule.createdOrder),
    );
  return json(c, withoutWords(await paged(c, query)));
});

/** The accesses, pools and backed NFTs that a module is attached to, oldest first. */
modules.get("/:address/hosts", async (c) => {
  const query = db
    .select()
    .from(moduleAttachment)
    .where(eq(moduleAttachment.module, required(readAddress, c, "address")))
    .orderBy(moduleAttachment.attachedOrder);
  return json(c, await paged(c, query));
});
