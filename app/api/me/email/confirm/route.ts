import type { Address } from "viem";

import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { readToken } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { confirmEmail, findConfirming } from "@/server/notices/listeners";
import { recheck } from "@/server/notices/watches";
import { findAccount } from "@/server/session/session";

async function confirm(token: string): Promise<Address> {
  const deployment = await nameDeployment();
  return fromDatabase(async (db) => {
    const account = await confirmEmail(db, token);
    if (!account)
      throw new Refusal(404, "This link has been used, or is over a day old. Ask for a new one.");
    // Deadlines that are running already are news to this address.
    await recheck(db, deployment, { party: account });
    return account;
  });
}

/**
 * The link in the mail. Mail servers open links to scan them, so it confirms by itself only in a
 * browser that is signed in as its account. Anywhere else it leads to a button.
 */
export const GET = route("read", async (call) => {
  const token = readToken(call.url);
  const [account, asker] = await Promise.all([
    findAccount(call),
    fromDatabase((db) => findConfirming(db, token)),
  ]);
  const isOwn = account !== undefined && account === asker?.account;
  if (isOwn) await confirm(token);
  call.headers.set("location", isOwn ? "/email?confirmed" : `/email?confirm=${token}`);
  return new Response(null, { status: 303, headers: call.headers });
});

export const POST = route("edit", async ({ url }) => ({ account: await confirm(readToken(url)) }));
