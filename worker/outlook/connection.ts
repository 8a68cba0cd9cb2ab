// What time does to a connection.

import type { Connection } from "@/lib/access/connection";
import { isBooking } from "@/lib/access/options";
import { hasBegun } from "@/lib/access/standing";
import { hasTerm, type RenewalObstacle, type Reading } from "@/lib/connections/deeds";
import type { FullState } from "@/lib/connections/fullState";
import { readState } from "@/lib/connections/read";
import { jobOf } from "@/lib/jobs/jobs";
import type { StandingOrder } from "@/lib/sales/orders";
import { namingFor, viewOf } from "@/lib/terms/views";
import { DAY } from "@/lib/text/format";
import { getEntryTerms } from "@/lib/trust/models";
import { FOREVER } from "@/lib/trust/types";
import type { AboutConnection, Notice } from "@/server/notices/notice";
import type { WatchedConnection } from "@/server/notices/subjects";
import { connectionKey } from "@/server/notices/watches";
import type { Round } from "@/worker/context";
import type { Cursor } from "@/worker/cursor";
import { Outlook } from "@/worker/outlook/outlook";
import { endedEvent } from "@/worker/stepNews";

/** A reminder comes halfway through a wait, or this long before its end if that is later. */
const REMIND_AHEAD = 2n * DAY;
/** The same for paid time, a quarter of a period before it ends. */
const WARN_AHEAD = 3n * DAY;

interface Scene {
  outlook: Outlook;
  subject: WatchedConnection;
  connection: Connection;
  full: FullState;
  access: Reading["access"];
  about: AboutConnection;
  key: string;
}

export async function lookAtConnection(
  round: Round,
  { sinceTime }: Cursor,
  subject: WatchedConnection,
): Promise<Outlook> {
  const { reader, contracts, block } = round;
  const outlook = new Outlook(block.timestamp);
  const read = await readState(reader, {
    ...subject,
    contracts,
    accessId: BigInt(subject.accessId),
  });
  if (!read || !hasBegun(read.connection.status)) return outlook;

  const { access, connection, order, state: full } = read;
  const { account, number, status, state, terms, options, turn } = connection;
  const about = { accessId: subject.accessId, account, number, currency: terms.currency };
  const key = connectionKey(subject);
  const scene = { outlook, subject, connection, full, about, access, key };
  const hasLapsed = status !== "open" && subject.status === "open";
  if (status === "open" && state.end !== FOREVER) outlook.reached(state.end);
  if (hasLapsed && state.end > sinceTime)
    outlook.events.push(endedEvent(subject, status, state.end));

  if (order) planRenewal(scene, order);
  else if (full.isLive && !full.follower && hasTerm(terms) && !isBooking(options))
    warnOfLapse(scene);
  else if (hasLapsed && isWorthClosing(read)) outlook.chore = { kind: "close", at: state.end };
  followDeadline(scene);
  tellOfRefund(scene);
  followBooking(scene, sinceTime);

  const { agent } = getEntryTerms(terms);
  if (status === "open" || order || turn.deadline)
    outlook.parties = [account, access.holder, ...(agent ? [agent] : [])];
  return outlook;
}

/** Whoever's move it is hears when the wait begins, and again in time to act. */
function followDeadline({ outlook, subject, connection, access, about, key }: Scene): void {
  const { account, terms, turn, state } = connection;
  const { phase, opensAt, deadline } = turn;
  if (deadline === undefined || outlook.reached(deadline)) return;

  const began = opensAt > BigInt(subject.changedAt) ? opensAt : BigInt(subject.changedAt);
  const isOpen = outlook.reached(opensAt);
  const isReminder = outlook.reached(deadline - least((deadline - began) / 2n, REMIND_AHEAD));
  const accounts = { member: account, holder: access.holder, agent: getEntryTerms(terms).agent };
  for (const party of turn.waitingOn) {
    const to = accounts[party];
    const wait = viewOf(terms).wait?.(
      terms,
      { ...state, phase },
      namingFor(terms, party, jobOf(access).words),
    );
    if (!to || !wait) continue;
    const at = Number(deadline);
    outlook.dates.push({ to, title: `Last moment to ${wait.task}`, start: at });
    if (!isOpen) continue;
    const facts = { ...wait, phase, at, isReminder };
    outlook.notices.push({
      kind: "deadline",
      facts,
      about,
      to,
      key: `${key} ${phase} ${state.step} ${at} ${isReminder}`,
    });
  }
}

/** Someone whose seller has gone silent may never open the page again. */
function tellOfRefund({ outlook, connection, full, about, key }: Scene): void {
  const { account: to, state, unsettled } = connection;
  if (!unsettled?.toMember || full.name === "eventCancelled") return;
  const facts = { amount: `${unsettled.toMember}` };
  outlook.notices.push({ kind: "refundDue", facts, about, to, key: `${key} due ${state.start}` });
}

function planRenewal(scene: Scene, order: StandingOrder): void {
  const { outlook, connection, full, about, key } = scene;
  const { account: to, state } = connection;
  const at = Number(order.dueFrom);
  outlook.chore = { kind: "renew", at: order.dueFrom };
  if (full.obstacle !== "retired" && full.obstacle !== "invitation")
    outlook.dates.push({ to, title: "Renews", start: at });
  outlook.reached(order.dueUntil);
  // Once it is due, the member hears how it went.
  if (!outlook.reached(warningTime(connection, order.dueFrom)) || order.dueFrom <= outlook.now)
    return;

  const amount = `${order.payment?.amount}`;
  outlook.notices.push(
    full.obstacle
      ? failingNotice({ about, order, cause: full.obstacle, end: state.end, hasTried: false })
      : { kind: "renewing", facts: { at, amount }, about, to, key: `${key} renewing ${state.end}` },
  );
}

/** A member hears of each cause once before a renewal is due, and once when it has been tried. */
export function failingNotice(failure: {
  about: AboutConnection;
  order: StandingOrder;
  cause: RenewalObstacle | undefined;
  end: bigint;
  hasTried: boolean;
}): Notice {
  const { about, order, cause = "other", end, hasTried } = failure;
  const { payment, dueUntil } = order;
  return {
    kind: "renewalFailing",
    facts: {
      cause,
      hasTried,
      end: Number(end),
      until: Number(dueUntil),
      amount: payment ? `${payment.amount}` : null,
    },
    about: { ...about, ...(payment && { currency: payment.currency }) },
    to: about.account,
    key: `${connectionKey(about)} failing ${end} ${cause} ${hasTried}`,
  };
}

function warnOfLapse({ outlook, connection, full, about, key }: Scene): void {
  const { account: to, state, terms } = connection;
  if (state.end === FOREVER) return;
  const facts = { at: Number(state.end), isStream: terms.model === "stream" };
  outlook.dates.push({
    to,
    title: facts.isStream ? "Balance runs out" : "Paid time ends",
    start: facts.at,
  });
  const canGoOn = full.can.member.includes("topUp") || full.can.member.includes("renew");
  if (!outlook.reached(warningTime(connection, state.end))) return;
  outlook.notices.push({
    kind: "lapsing",
    facts: { ...facts, isFinal: !canGoOn },
    about,
    to,
    key: `${key} lapsing ${state.end}`,
  });
}

function followBooking(
  { outlook, subject, connection, full, about, key }: Scene,
  sinceTime: bigint,
): void {
  const { account: to, options, status, state } = connection;
  if (!isBooking(options)) return;
  const span = { start: Number(state.start), end: Number(state.end) };
  if (status === "open")
    outlook.dates.push({ to, title: options?.stay ? "Stay" : "Event", ...span });
  if (full.name === "moved") {
    outlook.notices.push({
      kind: "eventMoved",
      facts: span,
      about,
      to,
      key: `${key} moved ${span.start} ${span.end}`,
    });
  }
  if (full.name === "eventCancelled" && subject.status === "open" && state.end > sinceTime) {
    outlook.notices.push({
      kind: "eventCancelled",
      facts: {},
      about,
      to,
      key: `${key} cancelled ${span.end}`,
    });
  }
}

/**
 * A ticket or a stay is worth gas if its price then goes to the holder: a cancelled event's is for
 * its buyers to take. Any other lapsed seat is, only where it can keep someone else out.
 */
function isWorthClosing({ access, connection: { role, sale, unsettled } }: Reading): boolean {
  if (sale?.isEscrowed) return (unsettled?.toHolder ?? 0n) > 0n;
  const isCapped = access.roles.some(({ id, maxConnections }) => id === role && maxConnections > 0);
  return isCapped || access.settings.maxConnections > 0;
}

function warningTime({ terms, state }: Connection, time: bigint): bigint {
  const period = terms.model === "oneTime" ? terms.duration : state.end - state.start;
  return time - least(period / 4n, WARN_AHEAD);
}

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
