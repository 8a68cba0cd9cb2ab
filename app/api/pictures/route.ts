import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { inTurn } from "@/server/config/shared";
import { fromDatabase } from "@/server/db/database";
import { route } from "@/server/http/route";
import { checkUploader, savePicture } from "@/server/uploads/pictures";
import { encodePicture } from "@/server/uploads/redraw";
import { identifyUploader } from "@/server/uploads/shares";

export const POST = route("picture", async (call) => {
  const by = await identifyUploader(call);
  await fromDatabase((db) => checkUploader(db, by));
  const picture = await encodePicture(await call.readBytes());
  const hash = await inTurn("storage", () =>
    fromDatabase((db) => savePicture(db, getDeployment(), by, picture)),
  );
  return { url: `${getSettings().appOrigin}/api/pictures/${hash}` };
});
