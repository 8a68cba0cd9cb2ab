import { MAX_STAFF } from "@/lib/door/door";
import { fromDatabase } from "@/server/db/database";
import { nameStaff, removeStaff } from "@/server/door/staff";
import { staffBody } from "@/server/http/bodies";
import { readAccount } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { requireHolder } from "@/server/visitors/visitor";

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
