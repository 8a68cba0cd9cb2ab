import { fromDatabase } from "@/server/db/database";
import { readToken } from "@/server/http/params";
import { route } from "@/server/http/route";
import { unsubscribe } from "@/server/notices/listeners";

export const GET = route("read", async ({ url, headers }) => {
  headers.set("location", `/email?unsubscribe=${readToken(url)}`);
  return new Response(null, { status: 303, headers });
});

/** RFC 8058's one click. The token is all the proof that it takes, and a second click changes nothing. */
export const POST = route("unsubscribe", async ({ url }) => {
  await fromDatabase((db) => unsubscribe(db, readToken(url)));
  return { email: null };
});
