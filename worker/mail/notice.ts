import { getBareAccess } from "@/lib/access/access";
import { receiptPath } from "@/lib/access/names";
import { supports } from "@/lib/config/features";
import { formatSeat } from "@/lib/door/ticketPass";
import { getStanding } from "@/lib/guard/check";
import { jobOf } from "@/lib/jobs/jobs";
import { findCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import type { Letter } from "@/lib/notices/schemas";
import { isHidden, serves } from "@/lib/policy/policy";
import { isolate } from "@/lib/text/direction";
import { formatAmount, formatCount, formatTime, shortAddress } from "@/lib/text/format";
import { writeCalendar } from "@/lib/text/icalendar";
import { findSettings } from "@/server/access/settings";
import { type Scope, toSeconds } from "@/server/db/scope";
import { issuePasses } from "@/server/door/ticketPasses";
import { describeAbout, pathOf } from "@/server/notices/describe";
import { findListener } from "@/server/notices/listeners";
import type { AboutConnection, Notice } from "@/server/notices/notice";
import { connectionKey } from "@/server/notices/watches";
import { findGivenName } from "@/server/people/people";
import { readPolicy } from "@/server/policy/policy";
import { findName, type Parts } from "@/worker/context";
import type { Mail } from "@/worker/mail/mail";
import { writeLetter } from "@/worker/mail/words";
import type { Address } from "viem";

/** Any more are on the page. */
const MAX_TICKETS = 20;

/** Undefined if its account has unsubscribed meanwhile. */
export async function prepareNotice(
  parts: Parts,
  notice: Notice,
  queuedAt: Date,
): Promise<Mail | undefined> {
  const { db, client, deployment, settings } = parts;
  const listener = await findListener(db, notice.to);
  if (!listener?.email) return undefined;

  const connection = "pool" in notice.about ? undefined : notice.about;
  const access =
    connection &&
    (await getBareAccess(client, { ...deployment, accessId: BigInt(connection.accessId) }));
  if (!(await isServed(parts, notice, access?.holder))) return undefined;

  const known = getKnownTokens(deployment, settings.tokens);
  const scope = connection && {
    deployment: await findName(parts),
    accessId: BigInt(connection.accessId),
  };
  const [{ name, timeZone, place }, currency, givenName] = await Promise.all([
    describeAbout(client, deployment.contracts, notice.about),
    connection?.currency && findCurrency(client, { address: connection.currency, known }),
    scope && findGivenName(db, scope, connection.account),
  ]);
  const path = pathOf(notice.about);
  const booking =
    notice.kind === "eventMoved" || (notice.kind === "receipt" && notice.facts.isBooking)
      ? notice.facts
      : undefined;
  const letter = writeLetter(notice, {
    ...jobOf({ roles: access?.roles ?? [] }).words,
    path,
    name: `“${name}”`,
    member: givenName ? isolate(givenName) : connection ? shortAddress(connection.account) : "",
    managePath: `/access/${connection?.accessId}/manage`,
    receiptPath: (hash) =>
      connection ? receiptPath({ ...connection, transactionHash: hash }) : path,
    money: (amount) =>
      currency ? formatAmount(BigInt(amount), currency) : formatCount(BigInt(amount), "base unit"),
    // A stay or an event is told by the place's clock.
    time: (seconds) => formatTime(seconds, (booking && timeZone) || listener.timeZone),
  });

  if (booking && place) letter.rows = [["Where", place], ...(letter.rows ?? [])];
  const calendar =
    booking && connection && writeEntry(parts, connection, { ...booking, name, queuedAt });
  const isNew = notice.kind === "receipt" && !notice.facts.isRenewal;
  return {
    to: listener.email,
    calendar,
    letter: { ...letter, ...(isNew && scope && (await findEnclosures(parts, scope, connection))) },
    unsubscribe: {
      path: `/api/me/email/unsubscribe?token=${listener.unsubscribeToken}`,
      why: "You get this because you asked Latchkey for notices.",
    },
  };
}

async function isServed(parts: Parts, { about }: Notice, holder?: Address): Promise<boolean> {
  const policy = await readPolicy(parts);
  return "pool" in about
    ? !isHidden(policy, "pool", about.pool)
    : serves(policy, { ...about, holder });
}

/** A calendar file with one booking, which takes the place of any earlier one for its connection. */
function writeEntry(
  { deployment, settings }: Parts,
  connection: AboutConnection,
  { name, start, end, queuedAt }: { name: string; start: number; end: number; queuedAt: Date },
): string {
  const uid = `${connectionKey(connection)}@${deployment.contracts.AccessRegistry}`.replaceAll(
    " ",
    "-",
  );
  const url = settings.appOrigin + pathOf(connection);
  // A mail that is retried may arrive after a later one, whose date it must not replace.
  return writeCalendar({
    name,
    now: toSeconds(queuedAt),
    events: [{ start, end, uid, summary: name, url }],
  });
}

/** The tickets and the arrival note that go with a purchase, unless it has been undone meanwhile. */
async function findEnclosures(
  { db, client, deployment }: Parts,
  scope: Scope,
  { account, number }: AboutConnection,
): Promise<Pick<Letter, "tickets" | "markdown">> {
  const { holdings } = await getStanding(client, {
    ...deployment,
    ...scope,
    account,
    readsAll: supports(deployment.contracts, "severalConnections"),
  });
  const { status, seats = [] } = holdings[number] ?? {};
  if (status !== "open") return {};
  const passes = await issuePasses(
    db,
    scope,
    seats.slice(0, MAX_TICKETS).map((seat) => ({ ...seat, account })),
  );
  const { arrivalNote } = await findSettings(db, scope);
  return {
    ...(passes.length > 0 && {
      tickets: passes.map((one) => ({ title: `Ticket ${formatSeat(one)}`, pass: one.pass })),
    }),
    ...(arrivalNote && { markdown: arrivalNote }),
  };
}
