import { fromDatabase } from "@/server/db/database";
import { listStaff } from "@/server/door/staff";
import { joinCircle } from "@/server/http/circles";
import { Refusal } from "@/server/http/refusal";
import type { Call, Caller } from "@/server/http/route";
import { requireVisitor, type Visitor } from "@/server/visitors/visitor";

export interface Doorkeeper extends Visitor {
  /** Their name on the staff list. Empty for the holder. */
  name: string;
}

/** The holder, or someone whom the current holder has named. */
async function requireDoorkeeper(call: Call<{ id: bigint }>): Promise<Doorkeeper> {
  const visitor = await requireVisitor(call);
  if (visitor.isHolder) return { ...visitor, name: "" };
  const { scope, holder } = visitor;
  const staff = await fromDatabase((db) => listStaff(db, { ...scope, holder }));
  const named = staff.find(({ account }) => account === visitor.account);
  if (!named)
    throw new Refusal(403, "Only the holder, and door staff whom they name, can check passes.");
  joinCircle(visitor.account, scope.accessId, "door");
  return { ...visitor, name: named.name };
}

export const aDoorkeeper: Caller<Doorkeeper, { id: bigint }> = {
  name: "the holder or door staff",
  admit: requireDoorkeeper,
};
