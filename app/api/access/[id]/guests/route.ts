import { getAddress } from "viem";

import type { GuestDetails } from "@/lib/door/guests";
import { fromDatabase } from "@/server/db/database";
import { listEntries } from "@/server/door/entries";
import { guestsBody } from "@/server/http/bodies";
import { route } from "@/server/http/route";
import { listAnswers } from "@/server/questions/answers";
import { requireHolder } from "@/server/visitors/visitor";

// A read, sent as a POST because a URL has no room for the accounts and would put them in logs.
export const POST = route<{ id: string }>("guests", async (call): Promise<GuestDetails> => {
  const { scope, holder } = await requireHolder(call);
  const accounts = (await call.readBody(guestsBody)).accounts.map((one) => getAddress(one));
  return fromDatabase(async (db) => ({
    answers: await listAnswers(db, scope, accounts),
    entries: await listEntries(db, { ...scope, holder }, accounts),
  }));
});
