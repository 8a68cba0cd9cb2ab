import { fromDatabase } from "@/lib/server/db/database";
import { findAttachment } from "@/lib/server/db/threads";
import { requireParty, type ThreadParams } from "@/lib/server/gate/party";
import { isUuid } from "@/lib/server/http/params";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";

/** Always a download, whatever the file says that it is. */
export const GET = route<ThreadParams & { file: string }>("read", async (call) => {
  const { thread } = await requireParty(call);
  const { params, headers } = call;
  const file =
    isUuid(params.file) && (await fromDatabase((db) => findAttachment(db, thread, params.file)));
  if (!file) throw new Refusal(404, "This thread has no such file.");

  const name = encodeURIComponent(file.name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  headers.set("content-type", "application/octet-stream");
  headers.set("content-disposition", `attachment; filename*=UTF-8''${name}`);
  return new Response(new Uint8Array(file.bytes), { headers });
});
