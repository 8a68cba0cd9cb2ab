import { MAX_STAFF } from "@/lib/gate/door";
import { fromDatabase } from "@/lib/server/db/database";
import { nameStaff, removeStaff } from "@/lib/server/db/staff";
import { staffBody } from "@/lib/server/gate/bodies";
import { requireHolder } from "@/lib/server/gate/visitor";
import { readAccount } from "@/lib/server/http/params";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";

type Params = { id: string; account: string };

export const PUT = route<Params>("edit", async (call) => {
  const account = readAccount(call.params.account);
  const { scope, holder } = await requireHolder(call);
  const member = { account, ...(await call.readBody(staffBody)) };
  if (await fromDatabase((db) => nameStaff(db, { ...scope, holder }, member))) return member;
  throw new Refusal(409, `An access can have at most ${MAX_STAFF} door staff. Remove one first.`);
});

export const DELETE = route<Params>("edit", async (call) => {
  const account = readAccount(call.params.account);
  const { scope, holder } = await requireHolder(call);
  await fromDatabase((db) => removeStaff(db, { ...scope, holder }, account));
  return { account };
});
