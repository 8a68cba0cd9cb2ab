import { cleanFileName } from "@/lib/threads/fileName";
import {
  checkMessage,
  FILES_TOO_LARGE,
  isBlank,
  MAX_FILES,
  TOO_MANY_FILES,
  type MessageDraft,
} from "@/lib/threads/thread";
import { getSettings } from "@/server/config/settings";
import { inTurn } from "@/server/config/shared";
import { fromDatabase, withQueue } from "@/server/db/database";
import { FORM_BYTES } from "@/server/http/limits";
import { Refusal } from "@/server/http/refusal";
import type { Call } from "@/server/http/route";
import { notify } from "@/server/notices/notice";
import { connectionKey } from "@/server/notices/watches";
import type { Correspondent } from "@/server/threads/party";
import { addMessage, checkWriter } from "@/server/threads/threads";

/** One party's messages within this many seconds bring one mail. */
const QUIET = 600n;

async function readDraft(call: Call): Promise<MessageDraft> {
  const form = await call.readForm({ parts: 1 + MAX_FILES, advice: TOO_MANY_FILES });
  const [text, files] = [form.get("text") ?? "", form.getAll("files")];
  if (typeof text !== "string" || !files.every((file) => file instanceof File)) {
    throw new Refusal(400, "`text` must be text, and each of `files` a file.");
  }
  // Forms send every line break as two characters.
  const draft = { text: text.replaceAll("\r\n", "\n").trim(), files };
  const problem = isBlank(draft) ? "Write something, or add a file." : checkMessage(draft);
  if (problem) throw new Refusal(problem === FILES_TOO_LARGE ? 413 : 400, problem);
  return draft;
}

/** Adds the form's message to its thread, and tells the other parties. */
export async function postMessage(call: Call & { caller: Correspondent }): Promise<{ id: number }> {
  const { visitor: author, thread, parties, title, now, isOpen, share } = call.caller;
  if (!isOpen) throw new Refusal(404, "This connection holds no money, so it has no thread.");
  const writer = { account: author, share, limit: getSettings().storageLimit };
  const declared = Number(call.request.headers.get("content-length")) || 0;
  await fromDatabase((db) => checkWriter(db, thread, writer, Math.max(0, declared - FORM_BYTES)));
  const draft = await readDraft(call);
  const files = await Promise.all(
    draft.files.map(async (file) => ({
      name: cleanFileName(file.name),
      bytes: await file.bytes(),
    })),
  );

  const about = { accessId: `${thread.accessId}`, account: thread.account, number: thread.number };
  const notice = {
    kind: "message",
    facts: { from: title },
    about,
    key: `${connectionKey(about)} message ${author} ${now / QUIET}`,
  } as const;
  // Those who wait for the storage's lock wait here, and hold none of the database's connections.
  return inTurn("storage", () =>
    withQueue(async (tx) => {
      const id = await addMessage(tx.db, thread, writer, {
        text: draft.text,
        time: Number(now),
        files,
      });
      await notify(
        tx,
        thread.deployment,
        parties.filter((to) => to !== author).map((to) => ({ ...notice, to })),
      );
      return { id };
    }),
  );
}
