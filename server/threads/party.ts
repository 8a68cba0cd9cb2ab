import type { Address } from "viem";

import { getHoldings } from "@/lib/access/connection";
import { partyOf } from "@/lib/access/standing";
import { getChainHead } from "@/lib/chain/time";
import { admitsAgent, hasThread } from "@/lib/threads/thread";
import { getEntryTerms } from "@/lib/trust/models";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromChain, Refusal } from "@/server/http/refusal";
import type { Call, Caller } from "@/server/http/route";
import { may } from "@/server/team/rights";
import type { ThreadScope } from "@/server/threads/threads";
import { shareOfThread } from "@/server/uploads/shares";
import type { Share } from "@/server/uploads/storage";
import { identifyVisitor } from "@/server/visitors/visitor";

interface ThreadParams {
  id: bigint;
  account: Address;
  number: number;
}

/** A signed-in party to a connection's thread. */
export interface Correspondent {
  visitor: Address;
  thread: ThreadScope;
  /** False while the number holds no case. Its earlier cases can still be read. */
  isOpen: boolean;
  /** Every party that can read it now. */
  parties: Address[];
  /** What the others call the visitor. */
  title: string;
  /** Of the server's storage, for what the visitor writes here. */
  share: Share;
  now: bigint;
}

const NOT_A_PARTY =
  "Only the member, the holder, their helpers and their operator can see this thread, and their arbiter once there is a dispute.";

async function requireParty(call: Call<ThreadParams>): Promise<Correspondent> {
  const { account, number } = call.params;
  // A dispute goes on though its access is hidden, and its evidence is here.
  const caller = await identifyVisitor(call);
  const { account: visitor, scope } = caller;
  const { holder } = scope;
  const [client, { contracts }] = [getChainClient(), getDeployment()];
  const { now } = await fromChain(getChainHead(client));
  const connection = (
    await fromChain(getHoldings(client, { contracts, accessId: scope.accessId, account, now }))
  )[number];
  const own = connection && partyOf(visitor, { ...connection, holder });
  // A helper reads and writes on the holder's side.
  const party = own ?? ((await may(caller, "people")) ? "holder" : undefined);
  if (!connection || !party || (party === "agent" && !admitsAgent(connection)))
    throw new Refusal(403, NOT_A_PARTY);

  const { terms, sale, state } = connection;
  const { agent } = getEntryTerms(terms);
  // A ticket's start moves with its event, so its sale names it. Two bookings can share a start.
  const caseId = sale ? `sale ${sale.serial}` : `start ${state.start} ${agent}`;
  return {
    visitor,
    now,
    share: shareOfThread(connection, party),
    isOpen: hasThread(connection),
    thread: { ...scope, account, number, caseId, party },
    parties: [account, holder, ...(agent && admitsAgent(connection) ? [agent] : [])],
    title: `the ${party !== "agent" ? party : terms.model === "operator" ? "operator" : "arbiter"}`,
  };
}

export const aParty: Caller<Correspondent, ThreadParams> = {
  name: "the thread's parties",
  admit: requireParty,
};
