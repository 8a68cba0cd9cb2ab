import { fromDatabase } from "@/lib/server/db/database";
import { findListener, renewFeed } from "@/lib/server/db/listeners";
import { requireAccount } from "@/lib/server/gate/session";
import { countRow } from "@/lib/server/http/limits";
import { route } from "@/lib/server/http/route";
import { requireService } from "@/lib/server/services";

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
