import { getAccess } from "@/lib/access/access";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { readAccessId } from "@/server/http/params";
import { fromChain, Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { encodePicture, sendPicture } from "@/server/uploads/redraw";

/** For a preview card: a picture that is on the chain itself, or else the app's own card. */
export const GET = route<{ id: string }>("picture", async ({ params, headers }) => {
  const accessId = readAccessId(params.id);
  const access = await fromChain(
    getAccess(getChainClient(), { contracts: getDeployment().contracts, accessId }),
  );
  if (!access) throw new Refusal(404, `There is no access ${accessId}.`);

  const inline = /^data:image\/(?:png|jpe?g|gif|webp);base64,(.*)/is.exec(
    decodeMetadata(access.uri)?.image ?? "",
  )?.[1];
  if (inline)
    return sendPicture(
      await encodePicture(Buffer.from(inline, "base64")),
      headers,
      "public, max-age=3600",
    );
  headers.set("location", "/card.png");
  return new Response(null, { status: 307, headers });
});
