import { fromDatabase } from "@/server/db/database";
import { isUuid } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { requireParty, type ThreadParams } from "@/server/threads/party";
import { findAttachment } from "@/server/threads/threads";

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
