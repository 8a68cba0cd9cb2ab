import { and, count, desc, eq, max, type SQL, sql } from "drizzle-orm";
import type { Address } from "viem";
import { z } from "zod";

import { listOf } from "@/lib/http/schemas";
import { MAX_REASON_LENGTH, type Target, TARGET_KINDS } from "@/lib/policy/policy";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { shortNameOf } from "@/server/db/scope";
import { hashClient } from "@/server/http/clientAddress";
import { lineOf } from "@/server/http/fields";
import { countRow } from "@/server/http/limits";
import { Refusal } from "@/server/http/refusal";
import { anyone, type Caller, route } from "@/server/http/route";
import { forgetPolicy, getPolicy } from "@/server/policy/policy";
import { hidden, reports } from "@/server/policy/tables";
import { requireAccount } from "@/server/session/session";

const target = {
  kind: z.enum(TARGET_KINDS, `The kind is one of: ${TARGET_KINDS.join(", ")}.`),
  target: z
    .string()
    .regex(/^(0|[1-9]\d{0,77}|0x[\da-f]{40})$/i, "Name it by its number, or a pool by its address.")
    .toLowerCase(),
};

const targetSchema = z.object({ kind: target.kind, id: z.string() });
const MAX_REPORTS_SHOWN = 200;

const anAdmin: Caller<Address> = {
  name: "an admin",
  async admit(call) {
    const account = await requireAccount(call);
    if (getSettings().admins.includes(account)) return account;
    throw new Refusal(403, "Only an account that ADMINS names can do this.");
  },
};

function rowOf({
  kind,
  target: id,
}: {
  kind: Target["kind"];
  target: string;
}): Target & { registry: string } {
  return { registry: shortNameOf(getDeployment()), kind, id };
}

function isOf(
  table: typeof hidden | typeof reports,
  row: ReturnType<typeof rowOf>,
): SQL | undefined {
  return and(eq(table.registry, row.registry), eq(table.kind, row.kind), eq(table.id, row.id));
}

export const moderationRoutes = [
  route({
    name: "GET /api/hidden",
    summary: "What the admins have hidden",
    limit: "index",
    by: anyone,
    answer: listOf(targetSchema),
    handle: async () => ({ items: [...(await getPolicy()).hidden] }),
  }),
  route({
    name: "PUT /api/hidden/{kind}/{target}",
    summary: "Hides an access, a pool or a backed NFT, and closes its reports",
    limit: "edit",
    by: anAdmin,
    params: target,
    answer: targetSchema,
    async handle({ params }) {
      const row = rowOf(params);
      await fromDatabase(async (db) => {
        await db.insert(hidden).values(row).onConflictDoNothing();
        await db.delete(reports).where(isOf(reports, row));
      });
      forgetPolicy();
      return { kind: row.kind, id: row.id };
    },
  }),
  route({
    name: "DELETE /api/hidden/{kind}/{target}",
    summary: "Shows it again",
    limit: "edit",
    by: anAdmin,
    params: target,
    answer: targetSchema,
    async handle({ params }) {
      await fromDatabase((db) => db.delete(hidden).where(isOf(hidden, rowOf(params))));
      forgetPolicy();
      return { kind: params.kind, id: params.target };
    },
  }),
  route({
    name: "PUT /api/reports/{kind}/{target}",
    summary: "Reports one to the admins",
    limit: "fetch",
    by: anyone,
    params: target,
    body: z.object({ reason: lineOf(MAX_REASON_LENGTH).refine(Boolean, "Give a reason.") }),
    answer: targetSchema,
    async handle({ request: { headers }, params, body }) {
      const settings = getSettings();
      if (settings.admins.length === 0)
        throw new Refusal(404, "This site has no admin to report to.");
      await countRow(headers, undefined, body);
      await fromDatabase((db) =>
        db
          .insert(reports)
          .values({ ...rowOf(params), ...body, reporter: hashClient(headers, settings) })
          .onConflictDoUpdate({
            target: [reports.registry, reports.kind, reports.id, reports.reporter],
            set: { ...body, at: sql`now()` },
          }),
      );
      return { kind: params.kind, id: params.target };
    },
  }),
  route({
    name: "GET /api/reports",
    summary: "What is reported, by how many, with the latest reasons. The most reported come first",
    limit: "read",
    by: anAdmin,
    answer: listOf(targetSchema.extend({ count: z.int(), reasons: z.array(z.string()) })),
    async handle() {
      const { kind, id, reason, at } = reports;
      const reasons = sql<string[]>`to_jsonb((array_agg(${reason} order by ${at} desc))[1:5])`;
      return {
        items: await fromDatabase((db) =>
          db
            .select({ kind, id, count: count(), reasons })
            .from(reports)
            .where(eq(reports.registry, shortNameOf(getDeployment())))
            .groupBy(kind, id)
            .orderBy(desc(count()), desc(max(at)))
            .limit(MAX_REPORTS_SHOWN),
        ),
      };
    },
  }),
  route({
    name: "DELETE /api/reports/{kind}/{target}",
    summary: "Closes its reports, and leaves it as it is",
    limit: "edit",
    by: anAdmin,
    params: target,
    answer: targetSchema,
    async handle({ params }) {
      await fromDatabase((db) => db.delete(reports).where(isOf(reports, rowOf(params))));
      return { kind: params.kind, id: params.target };
    },
  }),
];
