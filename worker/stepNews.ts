// Who is told what about each step of a connection.
import { getBareAccess } from "@/lib/access/access";
import { registryOf } from "@/lib/access/codec";
import { roleName } from "@/lib/access/names";
import { decodeOptions, isBooking, type RoleOptions } from "@/lib/access/options";
import type { ConnectionStatus } from "@/lib/access/types";
import { supports } from "@/lib/config/features";
import { decodeTerms } from "@/lib/trust/models";
import { FOREVER } from "@/lib/trust/types";
import type { WebhookType } from "@/lib/webhooks/schemas";
import { DECISIONS, type Notice } from "@/server/notices/notice";
import type { Subject, WatchedConnection } from "@/server/notices/subjects";
import { connectionKey, findSubjects } from "@/server/notices/watches";
import type { KeyedEvent } from "@/server/webhooks/webhooks";
import { mapInTurns, type News, type Round } from "@/worker/context";
import type { Cursor } from "@/worker/cursor";
import type { Step } from "@/worker/steps";

/** A step, with what its events leave unsaid. */
interface Told extends Step {
  subject: WatchedConnection;
  /** Tells it from every other step, and stays the same if a reorg moves its transaction. */
  key: string;
  wasRequested: boolean;
  /** The same transaction leaves the connection and opens it again, in another role. */
  isSwitch: boolean;
}

const PAYS_FOR_TIME = ["renew", "topUp"];

/** Each connection as the steps leave it, and their news. */
export async function readConnectionNews(
  round: Round,
  { sinceBlock, sinceTime }: Cursor,
  steps: readonly Step[],
): Promise<{ subjects: Map<string, Subject>; news: News[] }> {
  const subjects = await findSubjects(round.db, round.name, steps.map(connectionKey));
  const times = await readTimes(
    round,
    steps.filter(({ blockNumber }) => blockNumber > sinceBlock),
  );
  const taken = new Set(steps.map((step) => `${connectionKey(step)} ${step.hash} ${step.action}`));
  const counts = new Map<string, number>();
  const told: Told[] = [];

  for (const step of steps) {
    const { accessId, account, number, action, pins, hash, blockNumber } = step;
    const id = connectionKey(step);
    const stored = subjects.get(id);
    const before = stored?.kind === "connection" && !stored.isScouted ? stored : undefined;
    const terms = pins ?? before;
    if (!terms) continue;

    const time = Number(times.get(blockNumber) ?? sinceTime);
    const subject: WatchedConnection = {
      ...{ kind: "connection", accessId: `${accessId}`, account, number },
      ...{
        role: terms.role,
        version: terms.version,
        status: step.status ?? before?.status ?? "none",
      },
      // Anyone can settle at any time, which must not put a reminder off.
      changedAt: before && ["settle", "invite"].includes(action) ? before.changedAt : time,
    };
    subjects.set(id, subject);
    if (blockNumber <= sinceBlock) continue;

    const key = `${id} ${hash} ${action}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    const context = {
      wasRequested: before?.status === "requested",
      isSwitch: ["leave", "join"].every((one) => taken.has(`${id} ${hash} ${one}`)),
    };
    told.push({ ...step, ...context, subject, key: `${key} ${counts.get(key)}` });
  }
  const news = await mapInTurns(told, (step) =>
    newsOf(round, step, times.get(step.blockNumber) ?? 0n),
  );
  return { subjects, news };
}

async function readTimes(
  { client, block }: Round,
  steps: readonly Step[],
): Promise<Map<bigint, bigint>> {
  const numbers = [...new Set(steps.map(({ blockNumber }) => blockNumber))];
  const blocks = await mapInTurns(numbers, async (blockNumber) =>
    blockNumber === block.number ? block : client.getBlock({ blockNumber }),
  );
  return new Map(blocks.map(({ number, timestamp }) => [number, timestamp]));
}

async function newsOf(round: Round, step: Told, time: bigint): Promise<News> {
  const { accessId, account, number, action, subject, paid, returned, key } = step;
  const { contracts, reader } = round;
  const [[terms], access, options] = await Promise.all([
    reader.readContract({
      ...registryOf(contracts),
      functionName: "getTerms",
      args: [accessId, subject.role, subject.version],
    }),
    getBareAccess(reader, { contracts, accessId }),
    readOptions(round, step),
  ]);
  const { currency, model } = decodeTerms(contracts, terms);
  const about = { accessId: subject.accessId, account, number, currency };
  const [member, holder] = [
    { about, key, to: account },
    access && { about, key: `${key} holder`, to: access.holder },
  ];
  const span = { start: Number(step.pins?.start ?? 0n), end: Number(step.end) };
  const payment = {
    paid: `${paid}`,
    fees: `${paid > 0n ? step.fees : 0n}`,
    time: Number(time),
    hash: step.hash,
    role: roleName(access, subject.role),
    isChange: action === "join" && (step.isSwitch || (options?.plan === true && span.start > time)),
    isStage: model === "stages",
  };
  const [begins, isRenewal] = [
    action === "join" || action === "receive",
    PAYS_FOR_TIME.includes(action),
  ];
  // What a stream, a ticket or a stay settles is routine. In the other models, a deadline has decided.
  const isRoutine = action === "settle" && (model === "stream" || isBooking(options));
  const decision =
    !isRoutine && step.earned + returned > 0n && DECISIONS.find((one) => one === action);
  const shares = decision && {
    action: decision,
    toMember: `${returned}`,
    toHolder: `${step.earned}`,
  };

  const notices: (Notice | false | undefined)[] = [
    (begins || isRenewal || paid > 0n) && {
      ...member,
      kind: "receipt",
      facts: {
        ...payment,
        ...span,
        isRenewal: isRenewal || step.isByOrder === true,
        isBooking: begins && isBooking(options),
      },
    },
    shares && {
      ...member,
      key: `${key} decided`,
      kind: "decided",
      facts: { ...shares, reader: "member" },
    },
    shares && holder && { ...holder, kind: "decided", facts: { ...shares, reader: "holder" } },
    returned > 0n &&
      !shares && {
        ...member,
        key: `${key} refund`,
        kind: "refunded",
        facts: { amount: `${returned}` },
      },
    // Only in answer to a request, or anyone could have their access's name mailed to an account.
    action === "invite" && step.wasRequested && { ...member, kind: "approved", facts: {} },
    action === "request" && holder && { ...holder, kind: "request", facts: {} },
    action === "join" && !step.isByOrder && holder && { ...holder, kind: "sale", facts: payment },
    action === "leave" &&
      !step.isSwitch &&
      holder && { ...holder, kind: "cancellation", facts: {} },
  ];
  const event = (type: WebhookType, data: object = {}): KeyedEvent =>
    eventOf(subject, {
      type,
      time,
      key: `${key} ${type}`,
      data: { ...data, transactionHash: step.hash },
    });
  const events = [
    begins && event("connection.started", { startsAt: span.start, endsAt: endOrNull(step.end) }),
    isRenewal && event("connection.renewed", { endsAt: endOrNull(step.end) }),
    paid > 0n && event("payment.received", { currency, amount: payment.paid, fees: payment.fees }),
    action === "dispute" && event("dispute.opened"),
    step.ends && endedEvent(subject, subject.status, step.end),
  ];
  return { notices: notices.filter((one) => !!one), events: events.filter((one) => !!one) };
}

async function readOptions(
  { reader, contracts }: Round,
  { accessId, subject }: Told,
): Promise<RoleOptions | undefined> {
  if (!supports(contracts, "options")) return undefined;
  const args = [accessId, subject.role, subject.version] as const;
  const [options] = await reader.readContract({
    ...registryOf(contracts),
    functionName: "getOptions",
    args,
  });
  return decodeOptions(options);
}

const endOrNull = (end: bigint): number | null => (end === FOREVER ? null : Number(end));

/** An end has one key, whether time alone brings it or a transaction records it later. */
export function endedEvent(
  subject: WatchedConnection,
  reason: ConnectionStatus,
  end: bigint,
): KeyedEvent {
  const key = `${connectionKey(subject)} ended ${end}`;
  return eventOf(subject, { type: "connection.ended", time: end, key, data: { reason } });
}

function eventOf(
  { accessId, account, number, role }: WatchedConnection,
  { type, time, key, data }: { type: WebhookType; time: bigint; key: string; data: object },
): KeyedEvent {
  const timestamp = new Date(Number(time) * 1_000).toISOString();
  return { key, event: { type, timestamp, data: { accessId, account, number, role, ...data } } };
}
