import { createTransport, type SendMailOptions } from "nodemailer";

import { getBareAccess } from "@/lib/access/access";
import { receiptPath } from "@/lib/access/names";
import { jobOf } from "@/lib/jobs/jobs";
import { findCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import type { Letter } from "@/lib/notices/schemas";
import { formatAmount, formatCount, formatTime, shortAddress } from "@/lib/text/format";
import { writeCalendar } from "@/lib/text/icalendar";
import type { Database } from "@/server/db/open";
import { hasRetries } from "@/server/db/queue";
import { toSeconds } from "@/server/db/scope";
import { beginProblem, endProblem } from "@/server/health/problems";
import { describeAbout, pathOf } from "@/server/notices/describe";
import { findConfirming, findListener } from "@/server/notices/listeners";
import type { Notice } from "@/server/notices/notice";
import { demoMail } from "@/server/notices/tables";
import { connectionKey } from "@/server/notices/watches";
import type { Handler } from "@/worker/consume";
import type { Parts } from "@/worker/context";
import { toHtml, toPlainText } from "@/worker/mail/layout";
import { describeMailError, findFault, type MailError } from "@/worker/mail/refusal";
import { writeConfirmation, writeLetter } from "@/worker/mail/words";

interface Post {
  to: string;
  letter: Letter;
  unsubscribeToken?: string | null;
  /** An iCalendar file. */
  calendar?: string;
}

interface Mailer {
  /** Writes and sends one mail. */
  handle: Handler<"mail">;
  /** Says whether the mail server can be reached. So an outage, and its end, show with no mail due. */
  probe(): Promise<boolean>;
  close(): void;
}

export function createMailer(parts: Parts): Mailer {
  const { db, settings } = parts;
  const { appOrigin: origin, mail, isDemo } = settings;
  const timeouts = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };
  const transport = mail.smtpUrl
    ? createTransport({ url: mail.smtpUrl, pool: true, ...timeouts })
    : undefined;

  async function send(id: string, { to, letter, unsubscribeToken, calendar }: Post): Promise<void> {
    const unsubscribe = unsubscribeToken
      ? `${origin}/api/me/email/unsubscribe?token=${unsubscribeToken}`
      : undefined;
    const message: SendMailOptions = {
      from: mail.from,
      to: { name: "", address: to },
      // The same on every try, so that an inbox can drop a second copy.
      messageId: `<${id}@${new URL(origin).hostname}>`,
      subject: letter.subject,
      text: toPlainText(letter, { origin, unsubscribe }),
      html: await toHtml(letter, { origin, unsubscribe }),
      headers: {
        "Auto-Submitted": "auto-generated",
        ...(unsubscribe && {
          "List-Unsubscribe": `<${unsubscribe}>`,
          "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
        }),
      },
      attachments: calendar
        ? [{ filename: "booking.ics", contentType: "text/calendar", content: calendar }]
        : [],
    };
    const error = await failureOf(transport?.sendMail(message));
    if (error) {
      const [fault, codes] = [findFault(error), describeMailError(error)];
      if (fault === "noInbox")
        return console.error(`A mail has no inbox, and is dropped: ${codes}`);
      if (fault === "inbox") console.error(`A mail's inbox can't take it now: ${codes}`);
      else await beginProblem(parts, fault, codes);
      throw new Error(codes);
    }
    // The mail has gone. A failure here must not have it sent again.
    await Promise.allSettled([endProblem(parts, "mailServer"), endProblem(parts, "mailRefused")]);
    if (isDemo) await db.insert(demoMail).values({ to, letter });
  }

  return {
    async handle(mailing, { id, queuedAt }) {
      const post =
        "notice" in mailing
          ? await prepareNotice(parts, mailing.notice, queuedAt)
          : await prepareConfirmation(db, mailing.confirms);
      if (post) await send(id, post);
    },
    async probe() {
      const error = await failureOf(transport?.verify());
      if (error) await beginProblem(parts, "mailServer", describeMailError(error));
      else await endProblem(parts, "mailServer");
      // Only a mail can show that refusals are over. With none left to try, a new one must be let in.
      if (!(await hasRetries(db, "mail"))) await endProblem(parts, "mailRefused");
      return !error;
    },
    close: () => transport?.close(),
  };
}

async function failureOf(attempt: Promise<unknown> | undefined): Promise<MailError | undefined> {
  return attempt?.then(
    () => undefined,
    (error: MailError) => error,
  );
}

/** Undefined if its account has asked for another address meanwhile, which has a job of its own. */
async function prepareConfirmation(db: Database, token: string): Promise<Post | undefined> {
  const listener = await findConfirming(db, token);
  if (!listener?.pendingEmail) return undefined;
  return { to: listener.pendingEmail, letter: writeConfirmation(listener.account, token) };
}

/** Undefined if its account has unsubscribed meanwhile. */
async function prepareNotice(
  { db, client, deployment, settings }: Parts,
  notice: Notice,
  queuedAt: Date,
): Promise<Post | undefined> {
  const listener = await findListener(db, notice.to);
  if (!listener?.email) return undefined;

  const connection = "pool" in notice.about ? undefined : notice.about;
  const known = getKnownTokens(deployment, settings.tokens);
  const [{ name, timeZone }, currency, access] = await Promise.all([
    describeAbout(client, deployment.contracts, notice.about),
    connection?.currency && findCurrency(client, { address: connection.currency, known }),
    connection && getBareAccess(client, { ...deployment, accessId: BigInt(connection.accessId) }),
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
    member: connection ? shortAddress(connection.account) : "",
    managePath: `/access/${connection?.accessId}/manage`,
    receiptPath: (hash) =>
      connection ? receiptPath({ ...connection, transactionHash: hash }) : path,
    money: (amount) =>
      currency ? formatAmount(BigInt(amount), currency) : formatCount(BigInt(amount), "base unit"),
    // A stay or an event is told by the place's clock.
    time: (seconds) => formatTime(seconds, (booking && timeZone) || listener.timeZone),
  });

  const calendar =
    booking &&
    connection &&
    writeCalendar({
      name,
      // A mail that is retried may arrive after a later one, whose date it must not replace.
      now: toSeconds(queuedAt),
      events: [
        {
          ...booking,
          uid: `${connectionKey(connection)}@${deployment.contracts.AccessRegistry}`.replaceAll(
            " ",
            "-",
          ),
          summary: name,
          url: settings.appOrigin + path,
        },
      ],
    });
  return { to: listener.email, unsubscribeToken: listener.unsubscribeToken, letter, calendar };
}
