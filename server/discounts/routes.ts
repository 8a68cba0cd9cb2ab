// The chain has only a code's key. Its words are kept here, so that its holder can find it again.
import { z } from "zod";
import { getAddress, isAddress } from "viem";

import { address, listOf } from "@/lib/http/schemas";
import { MAX_CODE_LENGTH, MAX_CODES } from "@/lib/sales/codes";
import { atAccess } from "@/server/access/params";
import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { takeTurn } from "@/server/db/queue";
import { textOf } from "@/server/http/fields";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { theHolder } from "@/server/visitors/visitor";

const codeBody = z.object({
  code: textOf(MAX_CODE_LENGTH).min(1, "A code can't be empty."),
  key: z.string().refine((value) => isAddress(value), "Expected the address of the code's key."),
});

const savedCode = z.object({ code: z.string(), key: address });

export const discountRoutes = [
  route({
    name: "GET /api/access/{id}/codes",
    summary: "The words of the discount codes",
    limit: "read",
    by: theHolder,
    params: atAccess,
    answer: listOf(savedCode),
    handle: async ({ caller: { scope } }) => ({
      items: (await fromDatabase((db) => findSettings(db, scope))).codes,
    }),
  }),
  route({
    name: "POST /api/access/{id}/codes",
    summary: "Keeps a code's words",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: codeBody,
    answer: savedCode,
    async handle({ caller: { scope }, body: { code, key } }) {
      const saved = { code, key: getAddress(key) };
      await fromDatabase((db) =>
        db.transaction(async (tx) => {
          await takeTurn(tx, `codes ${scope.accessId}`);
          const others = (await findSettings(tx, scope)).codes.filter(
            (one) => one.key !== saved.key,
          );
          if (others.length >= MAX_CODES)
            throw new Refusal(409, `An access can list ${MAX_CODES} codes.`);
          await saveSettings(tx, scope, { codes: [saved, ...others] });
        }),
      );
      return saved;
    },
  }),
];
