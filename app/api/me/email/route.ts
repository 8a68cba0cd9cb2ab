import type { Address } from "viem";

import type { MailSettings } from "@/lib/notices/types";
import { fromDatabase, withQueue } from "@/server/db/database";
import { requireService } from "@/server/health/services";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { emailBody } from "@/server/notices/bodies";
import {
  askToConfirm,
  eraseEmail,
  findListener,
  MAX_CONFIRMATIONS,
} from "@/server/notices/listeners";
import { requireAccount } from "@/server/session/session";

const TOO_MANY = {
  account: `An account can ask for ${MAX_CONFIRMATIONS.account} confirmations a day. Try again tomorrow.`,
  inbox: `That address has had ${MAX_CONFIRMATIONS.inbox} confirmations today. Try again tomorrow.`,
};

async function describe(account: Address): Promise<MailSettings> {
  const { email = null, pendingEmail = null } =
    (await fromDatabase((db) => findListener(db, account))) ?? {};
  return { email, pendingEmail };
}

export const GET = route("read", async (call) => describe(await requireAccount(call)));

export const PUT = route("mail", async (call) => {
  const account = await requireAccount(call);
  const body = await call.readBody(emailBody);
  await requireService("mail");
  await withQueue(async (tx) => {
    const asked = await askToConfirm(tx.db, { account, ...body });
    if ("limit" in asked) throw new Refusal(429, TOO_MANY[asked.limit]);
    await tx.enqueue("mail", [{ data: { confirms: asked.token }, group: account }]);
  });
  return describe(account);
});

export const DELETE = route("edit", async (call) => {
  const account = await requireAccount(call);
  await fromDatabase((db) => eraseEmail(db, account));
  return describe(account);
});
