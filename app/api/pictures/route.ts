import { fromDatabase } from "@/lib/server/db/database";
import { savePicture } from "@/lib/server/db/pictures";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";
import { encodePicture } from "@/lib/server/pictures";
import { getSettings } from "@/lib/server/settings";

export const POST = route("picture", async (call) => {
  const picture = await encodePicture(await call.readBytes());
  const hash = await fromDatabase((db) => savePicture(db, picture));
  if (!hash)
    throw new Refusal(
      429,
      "This site has stored as many pictures as it can today. Link to one instead.",
    );
  return { url: `${getSettings().appOrigin}/api/pictures/${hash}` };
});
