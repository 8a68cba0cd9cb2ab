import { fromDatabase } from "@/server/db/database";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { findPicture } from "@/server/uploads/pictures";
import { sendPicture } from "@/server/uploads/redraw";

export const GET = route<{ hash: string }>("index", async ({ params: { hash }, headers }) => {
  const picture = /^[\w-]{43}$/.test(hash) && (await fromDatabase((db) => findPicture(db, hash)));
  if (!picture) throw new Refusal(404, "There is no such picture.");
  return sendPicture(picture, headers, "public, max-age=31536000, immutable");
});
