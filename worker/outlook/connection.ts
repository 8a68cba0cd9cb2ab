// What time does to a connection.
import type { Address } from "viem";

import { registryOf } from "@/lib/access/codec";
import { getHoldings, type Connection } from "@/lib/access/connection";
import { isBooking } from "@/lib/access/options";
import { hasBegun } from "@/lib/access/standing";
import { getStandingOrder, type StandingOrder } from "@/lib/sales/orders";
import { extensionOf, namingFor, viewOf } from "@/lib/terms/views";
import { DAY } from "@/lib/text/format";
import { getEntryTerms } from "@/lib/trust/models";
import { FOREVER } from "@/lib/trust/types";
import type { AboutConnection, Notice } from "@/server/notices/notice";
import type { WatchedConnection } from "@/server/notices/subjects";
import { connectionKey } from "@/server/notices/watches";
import { readAccessInfo, type Round } from "@/worker/context";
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
  holder: Address;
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
  const ref = { contracts, accessId: BigInt(subject.accessId) };
  const [holdings, access] = await Promise.all([
    getHoldings(reader, { ...ref, account: subject.account }),
    readAccessInfo(round, ref.accessId),
  ]);
  const connection = holdings[subject.number];
  if (!connection || !access || !hasBegun(connection.status)) return outlook;

  const { account, number, status, state, terms, turn } = connection;
  const about = { accessId: subject.accessId, account, number, currency: terms.currency };
  const scene = {
    outlook,
    subject,
    connection,
    about,
    holder: access.holder,
    key: connectionKey(subject),
  };
  const hasLapsed = status !== "open" && subject.status === "open";
  if (status === "open" && state.end !== FOREVER) outlook.reached(state.end);
  if (hasLapsed && state.end > sinceTime)
    outlook.events.push(endedEvent(subject, status, state.end));

  const mayRenew = terms.model === "oneTime" || terms.model === "stream";
  const order = mayRenew ? await getStandingOrder(reader, { ...ref, connection }) : undefined;
  const isFollowed = holdings.some(
    (next) => next.status === "open" && next.state.start === state.end,
  );
  if (order) planRenewal(scene, order);
  else if (extensionOf(connection) && !isFollowed) warnOfLapse(scene);
  else if (hasLapsed && (await isWorthClosing(round, connection, ref.accessId)))
    outlook.chore = { kind: "close", at: state.end };
  followDeadline(scene);
  followBooking(scene, sinceTime);

  const { agent } = getEntryTerms(terms);
  if (status === "open" || order || turn.deadline)
    outlook.parties = [account, access.holder, ...(agent ? [agent] : [])];
  return outlook;
}

/** Whoever's move it is hears when the wait begins, and again in time to act. */
function followDeadline({ outlook, subject, connection, holder, about, key }: Scene): void {
  const { account, terms, turn, state } = connection;
  const { phase, opensAt, deadline } = turn;
  if (deadline === undefined || outlook.reached(deadline)) return;

  const began = opensAt > BigInt(subject.changedAt) ? opensAt : BigInt(subject.changedAt);
  const isOpen = outlook.reached(opensAt);
  const isReminder = outlook.reached(deadline - least((deadline - began) / 2n, REMIND_AHEAD));
  const accounts = { member: account, holder, agent: getEntryTerms(terms).agent };
  for (const party of turn.waitingOn) {
    const to = accounts[party];
    const wait = viewOf(terms).wait?.(terms, { ...state, phase }, namingFor(terms, party));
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

function planRenewal(scene: Scene, order: StandingOrder): void {
  const { outlook, connection, about, key } = scene;
  const { account: to, state } = connection;
  const at = Number(order.dueFrom);
  outlook.chore = { kind: "renew", at: order.dueFrom };
  outlook.dates.push({ to, title: "Renews", start: at });
  outlook.reached(order.dueUntil);
  // Once it is due, the member hears how it went.
  if (!outlook.reached(warningTime(connection, order.dueFrom)) || order.dueFrom <= outlook.now)
    return;

  const amount = `${order.payment?.amount}`;
  outlook.notices.push(
    order.obstacle
      ? failingNotice({ about, order, end: state.end, hasTried: false })
      : { kind: "renewing", facts: { at, amount }, about, to, key: `${key} renewing ${state.end}` },
  );
}

/** A member hears of each cause once before a renewal is due, and once when it has been tried. */
export function failingNotice(failure: {
  about: AboutConnection;
  order: StandingOrder;
  end: bigint;
  hasTried: boolean;
}): Notice {
  const { about, order, end, hasTried } = failure;
  const { obstacle: cause = "other", payment, dueUntil } = order;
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

function warnOfLapse({ outlook, connection, about, key }: Scene): void {
  const { account: to, state, terms } = connection;
  if (state.end === FOREVER) return;
  const facts = { at: Number(state.end), isStream: terms.model === "stream" };
  outlook.dates.push({
    to,
    title: facts.isStream ? "Balance runs out" : "Paid time ends",
    start: facts.at,
  });
  if (!outlook.reached(warningTime(connection, state.end))) return;
  outlook.notices.push({ kind: "lapsing", facts, about, to, key: `${key} lapsing ${state.end}` });
}

function followBooking(
  { outlook, subject, connection, about, key }: Scene,
  sinceTime: bigint,
): void {
  const { account: to, options, status, state } = connection;
  if (!isBooking(options)) return;
  const span = { start: Number(state.start), end: Number(state.end) };
  if (status === "open")
    outlook.dates.push({ to, title: options?.stay ? "Stay" : "Event", ...span });
  if (connection.hasMoved && outlook.now < state.start) {
    outlook.notices.push({
      kind: "eventMoved",
      facts: span,
      about,
      to,
      key: `${key} moved ${span.start} ${span.end}`,
    });
  }
  if (
    options?.date &&
    status === "refunded" &&
    subject.status === "open" &&
    state.end > sinceTime
  ) {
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
async function isWorthClosing(
  round: Round,
  { role, sale, unsettled }: Connection,
  accessId: bigint,
): Promise<boolean> {
  if (sale?.isEscrowed) return (unsettled?.toHolder ?? 0n) > 0n;
  const [access, roles] = await Promise.all([
    readAccessInfo(round, accessId),
    round.reader.readContract({
      ...registryOf(round.contracts),
      functionName: "getRoles",
      args: [accessId],
    }),
  ]);
  return (
    Boolean(access?.settings.maxConnections) ||
    roles.some(({ config }) => config.id === role && config.maxConnections > 0)
  );
}

function warningTime({ terms, state }: Connection, time: bigint): bigint {
  const period = terms.model === "oneTime" ? terms.duration : state.end - state.start;
  return time - least(period / 4n, WARN_AHEAD);
}

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
