import { fromDatabase } from "@/server/db/database";
import { requireService } from "@/server/health/services";
import { countRow } from "@/server/http/limits";
import { route } from "@/server/http/route";
import { findListener, renewFeed } from "@/server/notices/listeners";
import { requireAccount } from "@/server/session/session";

const urlOf = (origin: string, token: string): string =>
  `${origin}/api/me/deadlines.ics?token=${token}`;

export const GET = route("read", async (call) => {
  const account = await requireAccount(call);
  const token = (await fromDatabase((db) => findListener(db, account)))?.feedToken;
  return { url: token ? urlOf(call.origin, token) : null };
});

/** Makes a feed. Any earlier one stops working. */
export const POST = route("edit", async (call) => {
  const account = await requireAccount(call);
  await requireService("worker");
  await countRow(call.request.headers, account);
  return { url: urlOf(call.origin, await fromDatabase((db) => renewFeed(db, account))) };
});
