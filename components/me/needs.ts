import { type Address, getAddress } from "viem";

import type { Need } from "@/hooks/ui/useNeedsYou";
import { accessTitle, connectionPath } from "@/lib/access/names";
import { isBooking } from "@/lib/access/options";
import { type ConnectionRow, getRowTerms, type TaskRow } from "@/lib/access/rows";
import { partyOf } from "@/lib/access/standing";
import type { AccessContracts } from "@/lib/access/types";
import { hasTerm } from "@/lib/connections/deeds";
import type { FullState } from "@/lib/connections/fullState";
import { stateOfRow } from "@/lib/connections/rowState";
import { describeMove, OBSTACLES } from "@/lib/connections/words";
import type { AsJson } from "@/lib/indexer/page";
import { jobOfTerms } from "@/lib/jobs/jobs";
import { namingFor, viewOf } from "@/lib/terms/views";
import { isolate } from "@/lib/text/direction";
import { capitalise, DAY, formatTime, shortAddress } from "@/lib/text/format";

/** How long before a connection runs out its member is reminded. */
const REMINDER = 3n * DAY;

interface Reader {
  account: Address;
  contracts: AccessContracts;
  now: bigint;
}

/** A move that is the reader's to make, or a deadline that has passed and can be settled. */
export function taskNeed(
  row: AsJson<TaskRow>,
  { account, contracts, now }: Reader,
): Need | undefined {
  const terms = getRowTerms(contracts, row);
  const viewer = partyOf(account, { ...row, terms });
  const wait = viewOf(terms).wait?.(
    terms,
    { ...row, held: BigInt(row.held) },
    namingFor(terms, viewer, jobOfTerms(row).words),
  );
  if (!wait || !row.deadline) return undefined;

  const deadline = BigInt(row.deadline);
  const name = accessTitle(row.accessId, row.accessName);
  const subject = viewer === "member" ? name : `${isolate(name)}, for ${shortAddress(row.account)}`;
  const href = connectionPath(row.accessId, row);
  const buyer =
    viewer === "holder"
      ? { accessId: BigInt(row.accessId), account: getAddress(row.account) }
      : undefined;
  if (deadline <= now) {
    const detail = `${subject}. Once it is paid out, ${wait.onSilence}.`;
    return { title: "A deadline has passed", detail, href, buyer, action: "Pay out" };
  }
  const title = capitalise(wait.task);
  const detail = `${subject}. If nobody acts, ${wait.onSilence}.`;
  return { title, detail, href, buyer, action: "Open", deadline };
}

/** Whether only the chain can tell if a row needs its member: its paid time is about to end, or just has. */
export function isEnding(row: AsJson<ConnectionRow>, { contracts, now }: Reader): boolean {
  const { name, isLive } = stateOfRow(row, now);
  const renews = hasTerm(getRowTerms(contracts, row)) && !isBooking(row.options ?? undefined);
  return name === "unpaid" || (isLive && renews && BigInt(row.end) <= now + REMINDER);
}

/** What a member should know or do. `full` is the chain's word on a row that `isEnding`. */
export function connectionNeed(
  row: AsJson<ConnectionRow>,
  now: bigint,
  full: FullState | undefined,
): Need | undefined {
  const name = isolate(accessTitle(row.accessId, row.accessName));
  const href = row.number > 0 ? connectionPath(row.accessId, row) : `/access/${row.accessId}`;
  const state = stateOfRow(row, now);
  if (state.name === "approved") {
    const detail = `The ${jobOfTerms(row).words.seller} has approved you.`;
    return { title: `Finish joining ${name}`, detail, href, action: "Join" };
  }
  if (state.isRefundDue) {
    const detail = "The event is cancelled.";
    return { title: `Take your refund for ${name}`, detail, href, action: "Open" };
  }
  if (state.name === "moved") {
    const detail = describeMove(BigInt(row.start));
    return { title: `${name} has a new date`, detail, href, action: "Open" };
  }
  const need = full && renewalNeed(full, name, BigInt(row.end));
  return need && { ...need, href };
}

function renewalNeed(state: FullState, name: string, end: bigint): Omit<Need, "href"> | undefined {
  const { order, obstacle, can, isLive } = state;
  if (order) {
    if (!obstacle || obstacle === "retired" || obstacle === "invitation") return undefined;
    const title =
      obstacle === "balance" ? `Refill your wallet for ${name}` : `${name} can't renew by itself`;
    const detail = `${OBSTACLES[obstacle].member} It is tried until ${formatTime(order.dueUntil)}.`;
    return { title, detail, action: "Open", deadline: isLive ? end : order.dueUntil };
  }
  const action =
    (can.member.includes("topUp") && "Top up") || (can.member.includes("renew") && "Renew");
  if (!action) return undefined;
  return {
    title: `${action} ${name}`,
    detail: "Otherwise your access ends.",
    action,
    deadline: end,
  };
}
