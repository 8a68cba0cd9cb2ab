import { fromDatabase } from "@/lib/server/db/database";
import { findPicture } from "@/lib/server/db/pictures";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";
import { sendPicture } from "@/lib/server/pictures";

export const GET = route<{ hash: string }>("index", async ({ params: { hash }, headers }) => {
  const picture = /^[\w-]{43}$/.test(hash) && (await fromDatabase((db) => findPicture(db, hash)));
  if (!picture) throw new Refusal(404, "There is no such picture.");
  return sendPicture(picture, headers, "public, max-age=31536000, immutable");
});
