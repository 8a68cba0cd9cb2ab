import type { Address } from "viem";

import { hasBegun } from "@/lib/access/standing";
import type { Holding } from "@/lib/guard/holdings";
import { nameDeployment } from "@/server/db/deploymentName";
import type { HolderScope } from "@/server/db/scope";
import { joinCircle } from "@/server/http/circles";
import { Refusal } from "@/server/http/refusal";
import type { Call, Caller } from "@/server/http/route";
import { requireServed } from "@/server/policy/policy";
import { requireAccount } from "@/server/session/session";
import { readStanding, type StandingQuery } from "@/server/visitors/standing";

/** A signed-in account at one access. A session proves only who it is: rights are read each time. */
export interface Visitor {
  account: Address;
  scope: HolderScope;
  isHolder: boolean;
  holdings: Holding[];
}

type AccessCall = Call<{ id: bigint }>;

export async function requireVisitor(call: AccessCall, question?: StandingQuery): Promise<Visitor> {
  const visitor = await identifyVisitor(call, question);
  await requireServed(visitor.scope);
  return visitor;
}

/** The same, even at an access that this site does not serve. */
export async function identifyVisitor(
  call: AccessCall,
  question?: StandingQuery,
): Promise<Visitor> {
  const accessId = call.params.id;
  const account = await requireAccount(call);
  const [{ holder, holdings }, deployment] = await Promise.all([
    readStanding(accessId, account, question),
    nameDeployment(),
  ]);
  if (holder === account) joinCircle(account, accessId, "door");
  else if (holdings.some(({ status }) => hasBegun(status)))
    joinCircle(account, accessId, "members");
  return {
    account,
    scope: { deployment, accessId, holder },
    isHolder: holder === account,
    holdings,
  };
}

/** Any signed-in account, with all of its connections to the access. */
export const anyVisitor: Caller<Visitor, { id: bigint }> = {
  name: "any account",
  admit: (call) => requireVisitor(call, { readsAll: true }),
};

export const theHolder: Caller<Visitor, { id: bigint }> = {
  name: "the holder",
  async admit(call) {
    const visitor = await requireVisitor(call);
    if (visitor.isHolder) return visitor;
    throw new Refusal(403, "Only the holder of this access can do this.");
  },
};
