import type { Address } from "viem";

import { explainRefusal } from "@/lib/door/door";
import type { DoorReason, DoorVerdict } from "@/lib/door/schemas";
import { decodeTicketPass } from "@/lib/door/ticketPass";
import { untilOf } from "@/lib/guard/check";
import type { Holding, Seat } from "@/lib/guard/holdings";
import { DOOR_AUDIENCE, verifyPass } from "@/lib/guard/pass";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import type { Scope } from "@/server/db/scope";
import { findCheckIns } from "@/server/door/checkIns";
import { letIn } from "@/server/door/letIn";
import { findCode } from "@/server/door/ticketPasses";
import { settleEntries } from "@/server/door/usedSeats";
import { fromChain } from "@/server/http/refusal";
import { findGivenName } from "@/server/people/people";
import { listAnswers } from "@/server/questions/answers";
import type { TeamMember } from "@/server/team/rights";
import { readNow, readStanding } from "@/server/visitors/standing";

const REFUSED = {
  admitted: false,
  account: null,
  role: null,
  until: null,
  connections: [],
  earlier: null,
};

/** Whom a good pass is for, or whom the door has found by name. A ticket's pass is for one seat. */
interface Bearer {
  account: Address;
  ticket?: Seat | undefined;
}

/** The door's yes or no. A yes is recorded as a check-in. */
export async function judgePass(
  by: TeamMember,
  shown: string | Bearer,
  scan?: string,
): Promise<DoorVerdict> {
  const bearer = typeof shown === "string" ? await identify(by.scope, shown) : shown;
  if (typeof bearer === "string") return { ...REFUSED, reason: bearer };
  const name = await fromDatabase((db) => findGivenName(db, by.scope, bearer.account));
  return { ...(await judge(by, bearer, scan)), ...(name && { name }) };
}

async function judge(
  by: TeamMember,
  bearer: Bearer,
  scan: string | undefined,
): Promise<DoorVerdict> {
  const { account, ticket } = bearer;
  const { holdings: all } = await readStanding(by.scope.accessId, account, { readsAll: true });
  const holdings = ticket ? all.filter((holding) => hasSeat(holding, ticket)) : all;
  const admitting = holdings.filter(({ admits }) => admits);
  const [first] = admitting;
  if (!first) return refuse(by.scope, bearer, holdings);

  await settleEntries(by.scope, account, all);
  // Read before the entry is recorded, so that a failure here can't use up a ticket.
  const sets = by.rights.includes("people")
    ? await fromDatabase((db) => listAnswers(db, by.scope, [account]))
    : [];
  const answers = sets.find(({ number }) => number === (first.number ?? 0))?.answers;
  // An account that is in without a ticket spends none.
  const needsTicket = admitting.every(({ seats }) => seats);
  const seats = ticket ? [ticket] : needsTicket ? admitting.flatMap((one) => one.seats ?? []) : [];
  return {
    ...{ account, role: first.role, until: untilOf(first) },
    connections: admitting.map((one) => ({
      role: one.role,
      quantity: one.quantity ?? 1,
      until: untilOf(one),
    })),
    ...(answers && { answers }),
    ...(await fromDatabase((db) => letIn(db, by, { account, role: first.role, seats, scan }))),
  };
}

async function identify(scope: Scope, pass: string): Promise<Bearer | DoorReason> {
  const { accessId } = scope;
  const ticket = decodeTicketPass(pass);
  if (ticket) {
    if (ticket.accessId !== accessId) return "otherAccess";
    const row = await fromDatabase((db) => findCode(db, scope, ticket.code));
    if (!row) return "unknownTicket";
    return { account: row.account, ticket: { serial: row.serial, seat: row.seat } };
  }
  const { chainId, contracts } = getDeployment();
  const verdict = await fromChain(
    verifyPass(getChainClient(), { pass, chainId, contracts, accessId, audience: DOOR_AUDIENCE }),
  );
  return verdict.valid ? { account: verdict.pass.account } : verdict.fault;
}

function hasSeat({ seats = [], status }: Holding, { serial, seat }: Seat): boolean {
  const isGivenUp = ["left", "removed", "refunded"].includes(status);
  return !isGivenUp && seats.some((one) => one.serial === serial && one.seat === seat);
}

async function refuse(
  scope: Scope,
  { account, ticket }: Bearer,
  holdings: readonly Holding[],
): Promise<DoorVerdict> {
  if (ticket && holdings.length === 0) return { ...REFUSED, reason: "voidTicket", account };
  const now = await readNow();
  const earlier = ticket ? null : await fromDatabase((db) => findCheckIns(db, scope, account));
  return { ...REFUSED, reason: explainRefusal(holdings, Number(now)), account, earlier };
}
