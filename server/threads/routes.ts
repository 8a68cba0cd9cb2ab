import { z } from "zod";

import { MAX_CONNECTIONS } from "@/lib/access/types";
import { listOf } from "@/lib/http/schemas";
import { messageSchema } from "@/lib/threads/schemas";
import { atAccess } from "@/server/access/params";
import { fromDatabase } from "@/server/db/database";
import { download } from "@/server/http/answers";
import { accountParam, wholeParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { aParty } from "@/server/threads/party";
import { postMessage } from "@/server/threads/post";
import { findAttachment, listMessages } from "@/server/threads/threads";

const LAST = MAX_CONNECTIONS - 1;

const atThread = {
  ...atAccess,
  account: accountParam,
  number: wholeParam(0, LAST, `A connection's number is 0 to ${LAST}.`),
};

export const threadRoutes = [
  route({
    name: "GET /api/access/{id}/threads/{account}/{number}",
    summary: "A connection's messages",
    limit: "read",
    by: aParty,
    params: atThread,
    answer: listOf(messageSchema),
    handle: async ({ caller: { thread } }) => ({
      items: await fromDatabase((db) => listMessages(db, thread)),
    }),
  }),
  route({
    name: "POST /api/access/{id}/threads/{account}/{number}",
    summary: "Adds `text` and `files` to them",
    limit: "message",
    by: aParty,
    params: atThread,
    body: "multipart/form-data",
    answer: z.object({ id: z.int() }),
    handle: postMessage,
  }),
  route({
    name: "GET /api/access/{id}/threads/{account}/{number}/{file}",
    summary: "A message's file, always as a download",
    limit: "read",
    by: aParty,
    params: { ...atThread, file: z.string() },
    answer: "application/octet-stream",
    async handle({ caller: { thread }, params, headers }) {
      const file =
        z.guid().safeParse(params.file).success &&
        (await fromDatabase((db) => findAttachment(db, thread, params.file)));
      if (!file) throw new Refusal(404, "This thread has no such file.");

      return download(
        new Uint8Array(file.bytes),
        { name: file.name, type: "application/octet-stream" },
        headers,
      );
    },
  }),
];
