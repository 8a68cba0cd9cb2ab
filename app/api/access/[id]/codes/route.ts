// The chain has only a code's key. Its words are kept here, so that its holder can find it again.
import { getAddress } from "viem";

import { MAX_CODES, type SavedCode } from "@/lib/sales/codes";
import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { takeTurn } from "@/server/db/queue";
import { codeBody } from "@/server/http/bodies";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { requireHolder } from "@/server/visitors/visitor";

export const GET = route<{ id: string }>("read", async (call) => {
  const { scope } = await requireHolder(call);
  return { items: (await fromDatabase((db) => findSettings(db, scope))).codes };
});

export const POST = route<{ id: string }>("edit", async (call): Promise<SavedCode> => {
  const { scope } = await requireHolder(call);
  const { code, key } = await call.readBody(codeBody);
  const saved = { code, key: getAddress(key) };
  await fromDatabase((db) =>
    db.transaction(async (tx) => {
      await takeTurn(tx, `codes ${scope.accessId}`);
      const others = (await findSettings(tx, scope)).codes.filter((one) => one.key !== saved.key);
      if (others.length >= MAX_CODES)
        throw new Refusal(409, `An access can list ${MAX_CODES} codes.`);
      await saveSettings(tx, scope, { codes: [saved, ...others] });
    }),
  );
  return saved;
});
