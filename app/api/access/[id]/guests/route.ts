import { getAddress } from "viem";

import type { GuestDetails } from "@/lib/gate/questions";
import { listAnswers } from "@/lib/server/db/answers";
import { fromDatabase } from "@/lib/server/db/database";
import { listEntries } from "@/lib/server/db/entries";
import { guestsBody } from "@/lib/server/gate/bodies";
import { requireHolder } from "@/lib/server/gate/visitor";
import { route } from "@/lib/server/http/route";

// A read, sent as a POST because a URL has no room for the accounts and would put them in logs.
export const POST = route<{ id: string }>("guests", async (call): Promise<GuestDetails> => {
  const { scope, holder } = await requireHolder(call);
  const accounts = (await call.readBody(guestsBody)).accounts.map((one) => getAddress(one));
  return fromDatabase(async (db) => ({
    answers: await listAnswers(db, scope, accounts),
    entries: await listEntries(db, { ...scope, holder }, accounts),
  }));
});
