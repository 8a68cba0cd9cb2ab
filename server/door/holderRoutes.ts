import { type Address, getAddress, isAddress } from "viem";
import { z } from "zod";

import { MAX_CHECK_IN_PAGE_SIZE } from "@/lib/door/door";
import { MAX_GUESTS_ASKED } from "@/lib/door/guests";
import { checkInPageSchema, guestDetailsSchema } from "@/lib/door/schemas";
import { atAccess } from "@/server/access/params";
import { fromDatabase } from "@/server/db/database";
import { listCheckIns } from "@/server/door/checkIns";
import { listEntries } from "@/server/door/entries";
import { countParam } from "@/server/http/params";
import { route } from "@/server/http/route";
import { listPeople } from "@/server/people/people";
import { listAnswers } from "@/server/questions/answers";
import { withRight } from "@/server/team/rights";

const guestsBody = z.object({
  accounts: z
    .array(
      z.custom<Address>(
        (value) => typeof value === "string" && isAddress(value),
        "Expected an address.",
      ),
    )
    .max(MAX_GUESTS_ASKED, `Name at most ${MAX_GUESTS_ASKED} accounts.`),
});

export const doorHolderRoutes = [
  route({
    name: "GET /api/access/{id}/check-ins",
    summary: "Who came in",
    limit: "read",
    by: withRight("people"),
    params: atAccess,
    query: {
      before: countParam("before", Number.MAX_SAFE_INTEGER),
      pageSize: countParam("pageSize", MAX_CHECK_IN_PAGE_SIZE),
      only: z.literal("repeats", "“only” can only be repeats.").optional(),
    },
    answer: checkInPageSchema,
    handle: ({ caller: { scope }, query: { before, pageSize = 100, only } }) =>
      fromDatabase((db) => listCheckIns(db, scope, { before, pageSize, only })),
  }),
  // A read, sent as a POST because a URL has no room for the accounts and would put them in logs.
  route({
    name: "POST /api/access/{id}/guests",
    summary: "Accounts' names, answers and entries",
    limit: "guests",
    by: withRight("people"),
    params: atAccess,
    body: guestsBody,
    answer: guestDetailsSchema,
    async handle({ caller: { scope }, body }) {
      const accounts = body.accounts.map((one) => getAddress(one));
      return fromDatabase(async (db) => ({
        people: await listPeople(db, scope, accounts),
        answers: await listAnswers(db, scope, accounts),
        entries: await listEntries(db, scope, accounts),
      }));
    },
  }),
];
