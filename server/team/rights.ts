import { type Right, RIGHT_WORDS, RIGHTS } from "@/lib/team/team";
import { fromDatabase } from "@/server/db/database";
import { joinCircle } from "@/server/http/circles";
import { Refusal } from "@/server/http/refusal";
import type { Caller } from "@/server/http/route";
import { listHelpers } from "@/server/team/team";
import { requireVisitor, type Visitor } from "@/server/visitors/visitor";

export interface TeamMember extends Visitor {
  /** Their name on the team. Empty for the holder. */
  name: string;
  rights: readonly Right[];
}

/** The one answer to who may do what. It is read for each request, so a change counts at once. */
export async function readRights(visitor: Visitor): Promise<TeamMember> {
  if (visitor.isHolder) return { ...visitor, name: "", rights: RIGHTS };
  const team = await fromDatabase((db) => listHelpers(db, visitor.scope));
  const helper = team.find(({ account }) => account === visitor.account);
  if (helper) joinCircle(visitor.account, visitor.scope.accessId, "door");
  return { ...visitor, name: helper?.name ?? "", rights: helper?.rights ?? [] };
}

export async function may(visitor: Visitor, right: Right): Promise<boolean> {
  return (await readRights(visitor)).rights.includes(right);
}

/** The holder, or a helper who has this right. */
export function withRight(right: Right): Caller<TeamMember, { id: bigint }> {
  return {
    name: `the holder, or a helper for ${right}`,
    async admit(call) {
      const member = await readRights(await requireVisitor(call));
      if (member.rights.includes(right)) return member;
      throw new Refusal(
        403,
        `Only the seller, and helpers whom they name for it, can ${RIGHT_WORDS[right].does}.`,
      );
    },
  };
}
