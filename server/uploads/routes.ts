import { z } from "zod";

import { getAccess } from "@/lib/access/access";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { atAccess } from "@/server/access/params";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { inTurn } from "@/server/config/shared";
import { fromDatabase } from "@/server/db/database";
import { fromChain, Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { requireServed } from "@/server/policy/policy";
import { checkUploader, findPicture, savePicture } from "@/server/uploads/pictures";
import { encodePicture, sendPicture } from "@/server/uploads/redraw";
import { identifyUploader } from "@/server/uploads/shares";

export const uploadRoutes = [
  route({
    name: "POST /api/pictures",
    summary: "Stores a picture, cut to 3:2 unless `shape` is whole, and gives its URL",
    limit: "picture",
    by: anyone,
    query: { shape: z.literal("whole", "“shape” can only be whole.").optional() },
    body: "image/*",
    answer: z.object({ url: z.string() }),
    async handle(call) {
      const by = await identifyUploader(call);
      await fromDatabase((db) => checkUploader(db, by));
      const picture = await encodePicture(await call.readBytes(), call.query.shape === "whole");
      const hash = await inTurn("storage", () =>
        fromDatabase((db) => savePicture(db, getDeployment(), by, picture)),
      );
      return { url: `${getSettings().appOrigin}/api/pictures/${hash}` };
    },
  }),
  route({
    name: "GET /api/pictures/{hash}",
    summary: "A stored picture",
    limit: "index",
    by: anyone,
    params: { hash: z.string() },
    answer: "image/jpeg",
    async handle({ params: { hash }, headers }) {
      const picture =
        /^[\w-]{43}$/.test(hash) && (await fromDatabase((db) => findPicture(db, hash)));
      if (!picture) throw new Refusal(404, "There is no such picture.");
      return sendPicture(picture, headers, "public, max-age=31536000, immutable");
    },
  }),
  route({
    name: "GET /api/access/{id}/picture",
    summary: "The picture that is on the chain, or else a redirect to the app's own card",
    limit: "picture",
    by: anyone,
    params: atAccess,
    answer: "image/jpeg",
    async handle({ params: { id: accessId }, headers }) {
      const access = await fromChain(
        getAccess(getChainClient(), { contracts: getDeployment().contracts, accessId }),
      );
      if (!access) throw new Refusal(404, `There is no access ${accessId}.`);
      await requireServed({ accessId, holder: access.holder });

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
    },
  }),
];
