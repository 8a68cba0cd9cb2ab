import type { Address } from "viem";

import type { Need } from "@/hooks/ui/useNeedsYou";
import { accessTitle, connectionPath } from "@/lib/access/names";
import { isBooking } from "@/lib/access/options";
import { getRowTerms, type ConnectionRow, type TaskRow } from "@/lib/access/rows";
import { partyOf } from "@/lib/access/standing";
import type { AccessContracts } from "@/lib/access/types";
import type { AsJson } from "@/lib/indexer/page";
import { namingFor, viewOf } from "@/lib/terms/views";
import { isolate } from "@/lib/text/direction";
import { DAY, shortAddress } from "@/lib/text/format";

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
    namingFor(terms, viewer),
  );
  if (!wait || !row.deadline) return undefined;

  const deadline = BigInt(row.deadline);
  const name = accessTitle(row.accessId, row.accessName);
  const subject = viewer === "member" ? name : `${isolate(name)}, for ${shortAddress(row.account)}`;
  const href = connectionPath(row.accessId, row);
  if (deadline <= now) {
    const detail = `${subject}. Once it is settled, ${wait.onSilence}.`;
    return { title: "Settle a deadline that has passed", detail, href, action: "Settle" };
  }
  const title = wait.task.replace(/^./, (first) => first.toUpperCase());
  const detail = `${subject}. If nobody acts, ${wait.onSilence}.`;
  return { title, detail, href, action: "Open", deadline };
}

/** An approved request to complete, a refund to take, or time that is about to run out. */
export function connectionNeed(
  row: AsJson<ConnectionRow>,
  { contracts, now }: Reader,
): Need | undefined {
  const name = accessTitle(row.accessId, row.accessName);
  const href = row.number > 0 ? connectionPath(row.accessId, row) : `/access/${row.accessId}`;
  if (row.status === "requested" && row.isInvited) {
    return {
      title: `Finish joining ${isolate(name)}`,
      detail: "The holder has approved you.",
      href,
      action: "Join",
    };
  }

  if (row.isCancelled && BigInt(row.held) > 0n) {
    return {
      title: `Take your refund for ${isolate(name)}`,
      detail: "The event is cancelled.",
      href,
      action: "Open",
    };
  }

  const terms = getRowTerms(contracts, row);
  const extension = !isBooking(row.options ?? undefined) && viewOf(terms).extension?.(terms);
  const deadline = BigInt(row.end);
  if (row.status !== "open" || !extension || deadline <= now || deadline > now + REMINDER)
    return undefined;
  const action = extension === "topUp" ? "Top up" : "Renew";
  return {
    title: `${action} ${isolate(name)}`,
    detail: "Otherwise your access ends.",
    href,
    action,
    deadline,
  };
}
