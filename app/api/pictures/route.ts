import { fromDatabase } from "@/lib/server/db/database";
import { checkUploader, savePicture } from "@/lib/server/db/pictures";
import { getDeployment } from "@/lib/server/deployment";
import { identifyUploader } from "@/lib/server/gate/shares";
import { route } from "@/lib/server/http/route";
import { encodePicture } from "@/lib/server/pictures";
import { getSettings } from "@/lib/server/settings";
import { inTurn } from "@/lib/server/shared";

export const POST = route("picture", async (call) => {
  const by = await identifyUploader(call);
  await fromDatabase((db) => checkUploader(db, by));
  const picture = await encodePicture(await call.readBytes());
  const hash = await inTurn("storage", () =>
    fromDatabase((db) => savePicture(db, getDeployment(), by, picture)),
  );
  return { url: `${getSettings().appOrigin}/api/pictures/${hash}` };
});
