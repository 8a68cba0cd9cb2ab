import { z } from "zod";
import { getAddress, isAddress, type Address } from "viem";

import { MAX_CHECK_IN_PAGE_SIZE, MAX_STAFF, MAX_STAFF_NAME_LENGTH } from "@/lib/door/door";
import { MAX_GUESTS_ASKED } from "@/lib/door/guests";
import { checkInPageSchema, guestDetailsSchema, staffMemberSchema } from "@/lib/door/schemas";
import { address, listOf } from "@/lib/http/schemas";
import { atAccess } from "@/server/access/params";
import { fromDatabase } from "@/server/db/database";
import { listCheckIns } from "@/server/door/checkIns";
import { listEntries } from "@/server/door/entries";
import { listStaff, nameStaff, removeStaff } from "@/server/door/staff";
import { textOf } from "@/server/http/fields";
import { accountParam, countParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { listAnswers } from "@/server/questions/answers";
import { theHolder } from "@/server/visitors/visitor";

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
    by: theHolder,
    params: atAccess,
    query: {
      before: countParam("before", Number.MAX_SAFE_INTEGER),
      pageSize: countParam("pageSize", MAX_CHECK_IN_PAGE_SIZE),
    },
    answer: checkInPageSchema,
    handle: ({ caller: { scope, holder }, query: { before, pageSize = 100 } }) =>
      fromDatabase((db) => listCheckIns(db, { ...scope, holder }, { before, pageSize })),
  }),
  // A read, sent as a POST because a URL has no room for the accounts and would put them in logs.
  route({
    name: "POST /api/access/{id}/guests",
    summary: "Accounts' answers and entries",
    limit: "guests",
    by: theHolder,
    params: atAccess,
    body: guestsBody,
    answer: guestDetailsSchema,
    async handle({ caller: { scope, holder }, body }) {
      const accounts = body.accounts.map((one) => getAddress(one));
      return fromDatabase(async (db) => ({
        answers: await listAnswers(db, scope, accounts),
        entries: await listEntries(db, { ...scope, holder }, accounts),
      }));
    },
  }),
  route({
    name: "GET /api/access/{id}/staff",
    summary: "The door staff",
    limit: "read",
    by: theHolder,
    params: atAccess,
    answer: listOf(staffMemberSchema),
    handle: async ({ caller: { scope, holder } }) => ({
      items: await fromDatabase((db) => listStaff(db, { ...scope, holder })),
    }),
  }),
  route({
    name: "PUT /api/access/{id}/staff/{account}",
    summary: "Names door staff",
    limit: "edit",
    by: theHolder,
    params: { ...atAccess, account: accountParam },
    body: z.object({ name: textOf(MAX_STAFF_NAME_LENGTH).default("") }),
    answer: staffMemberSchema,
    async handle({ caller: { scope, holder }, params: { account }, body }) {
      const member = { account, ...body };
      if (await fromDatabase((db) => nameStaff(db, { ...scope, holder }, member))) return member;
      throw new Refusal(
        409,
        `An access can have at most ${MAX_STAFF} door staff. Remove one first.`,
      );
    },
  }),
  route({
    name: "DELETE /api/access/{id}/staff/{account}",
    summary: "Removes door staff",
    limit: "edit",
    by: theHolder,
    params: { ...atAccess, account: accountParam },
    answer: z.object({ account: address }),
    async handle({ caller: { scope, holder }, params: { account } }) {
      await fromDatabase((db) => removeStaff(db, { ...scope, holder }, account));
      return { account };
    },
  }),
];
