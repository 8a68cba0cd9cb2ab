import { z } from "zod";

import { MAX_LATE_ENTRIES } from "@/lib/door/door";
import {
  doorListSchema,
  doorPostSchema,
  doorVerdictSchema,
  lateEntrySchema,
  seatSchema,
} from "@/lib/door/schemas";
import { formatSeat, readSeat } from "@/lib/door/ticketPass";
import type { Seat } from "@/lib/guard/holdings";
import { atAccess } from "@/server/access/params";
import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { makeDoorList } from "@/server/door/doorList";
import { undoEntry } from "@/server/door/entries";
import { judgePass } from "@/server/door/judgePass";
import { recordLateEntry } from "@/server/door/letIn";
import { Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { withRight } from "@/server/team/rights";
import { theHolder } from "@/server/visitors/visitor";

const doorSettingsBody = z.object({ oneEntry: z.boolean("Expected true or false.") });

const scanBody = z
  .object({
    pass: z.string("Expected the text of a pass.").optional(),
    guest: lateEntrySchema.pick({ account: true, ticket: true }).optional(),
    scan: z.uuid().optional(),
  })
  .refine(({ pass, guest }) => pass !== undefined || guest, {
    path: ["pass"],
    error: "Expected the text of a pass.",
  });

const ticketParam = z
  .string()
  .transform(readSeat)
  .pipe(z.custom<Seat>(Boolean, "A ticket's number is two whole numbers, such as 12-3."));

export const doorRoutes = [
  route({
    name: "GET /api/time",
    summary: "The clock that the door goes by, for a device whose own is wrong",
    limit: "read",
    by: anyone,
    answer: z.object({ now: z.iso.datetime() }),
    handle: async () => ({ now: new Date().toISOString() }),
  }),
  route({
    name: "GET /api/access/{id}/door",
    summary: "The door's settings",
    limit: "read",
    by: withRight("door"),
    params: atAccess,
    answer: doorPostSchema,
    async handle({ caller: { isHolder, scope } }) {
      const { oneEntry } = await fromDatabase((db) => findSettings(db, scope));
      return { as: isHolder ? "holder" : "staff", oneEntry } as const;
    },
  }),
  route({
    name: "PUT /api/access/{id}/door",
    summary: "Saves the door's settings",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: doorSettingsBody,
    answer: doorSettingsBody,
    async handle({ caller: { scope }, body: settings }) {
      await fromDatabase((db) => saveSettings(db, scope, settings));
      return settings;
    },
  }),
  route({
    name: "POST /api/access/{id}/door",
    summary: "Checks a pass, or a `guest` who was found by name, and records a yes",
    limit: "door",
    by: withRight("door"),
    params: atAccess,
    body: scanBody,
    answer: doorVerdictSchema,
    handle: ({ caller, body }) => judgePass(caller, body.guest ?? body.pass ?? "", body.scan),
  }),
  route({
    name: "POST /api/access/{id}/door/list",
    summary: "The list from which a door goes on with no network",
    limit: "doorList",
    by: withRight("door"),
    params: atAccess,
    answer: doorListSchema,
    handle: ({ caller }) => makeDoorList(caller),
  }),
  route({
    name: "POST /api/access/{id}/entries",
    summary: "Records whom a door let in from that list. Sending one twice does no harm",
    limit: "guests",
    by: withRight("door"),
    params: atAccess,
    body: z.object({
      items: z
        .array(lateEntrySchema)
        .max(MAX_LATE_ENTRIES, `Send at most ${MAX_LATE_ENTRIES} at once.`),
    }),
    answer: z.object({ count: z.int() }),
    async handle({ caller, body: { items } }) {
      for (const entry of items) await fromDatabase((db) => recordLateEntry(db, caller, entry));
      return { count: items.length };
    },
  }),
  route({
    name: "DELETE /api/access/{id}/entries/{ticket}",
    summary: "Undoes a ticket's entry",
    limit: "door",
    by: withRight("door"),
    params: { ...atAccess, ticket: ticketParam },
    answer: seatSchema,
    async handle({ caller: { scope }, params: { ticket: seat } }) {
      if (await fromDatabase((db) => undoEntry(db, scope, seat))) return seat;
      throw new Refusal(404, `Ticket ${formatSeat(seat)} has not been let in.`);
    },
  }),
];
