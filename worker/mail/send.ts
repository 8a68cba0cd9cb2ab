import { createTransport, type SendMailOptions } from "nodemailer";

import { receiptPath } from "@/lib/access/names";
import { findCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import type { Letter } from "@/lib/notices/types";
import { findConfirming, findListener } from "@/lib/server/db/listeners";
import type { Database } from "@/lib/server/db/open";
import { demoMail } from "@/lib/server/db/schema/notices";
import { toSeconds } from "@/lib/server/db/scope";
import { connectionKey } from "@/lib/server/db/watches";
import { describeAbout, pathOf } from "@/lib/server/notices/describe";
import type { Notice } from "@/lib/server/notices/notice";
import { formatAmount, formatCount, formatTime, shortAddress } from "@/lib/text/format";
import { writeCalendar } from "@/lib/text/icalendar";
import type { Handler } from "@/worker/consume";
import type { Parts } from "@/worker/context";
import { toHtml, toPlainText } from "@/worker/mail/layout";
import { writeConfirmation, writeLetter } from "@/worker/mail/words";

interface Post {
  to: string;
  letter: Letter;
  unsubscribeToken?: string | null;
  /** An iCalendar file. */
  calendar?: string;
}

/** Writes and sends one mail. */
export function createMailer(parts: Parts): { handle: Handler<"mail">; close: () => void } {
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
    await transport
      ?.sendMail(message)
      .catch((error: { code?: string; responseCode?: number; command?: string }) => {
        // A server's own words may quote the address, so only its codes are logged.
        console.error(`A mail was not sent: ${error.code} ${error.responseCode ?? ""}`);
        const hasNoSuchInbox =
          error.command === "RCPT TO" && [550, 551, 553].includes(error.responseCode ?? 0);
        if (!hasNoSuchInbox) throw error;
      });
    if (isDemo) await db.insert(demoMail).values({ to, letter });
  }

  return {
    async handle(mailing, { id }) {
      const post =
        "notice" in mailing
          ? await prepareNotice(parts, mailing.notice)
          : await prepareConfirmation(db, mailing.confirms);
      if (post) await send(id, post);
    },
    close: () => transport?.close(),
  };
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
): Promise<Post | undefined> {
  const listener = await findListener(db, notice.to);
  if (!listener?.email) return undefined;

  const connection = "pool" in notice.about ? undefined : notice.about;
  const known = getKnownTokens(deployment, settings.tokens);
  const [{ name, timeZone }, currency] = await Promise.all([
    describeAbout(client, deployment.contracts, notice.about),
    connection?.currency && findCurrency(client, { address: connection.currency, known }),
  ]);
  const path = pathOf(notice.about);
  const booking =
    notice.kind === "eventMoved" || (notice.kind === "receipt" && notice.facts.isBooking)
      ? notice.facts
      : undefined;
  const letter = writeLetter(notice, {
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
      now: toSeconds(new Date()),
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
