import { log } from "@/server/log/log";
import { createTransport, type SendMailOptions } from "nodemailer";

import type { Database } from "@/server/db/open";
import { hasRetries } from "@/server/db/queue";
import { beginProblem, endProblem } from "@/server/health/problems";
import { findConfirming } from "@/server/notices/listeners";
import type { Mailing } from "@/server/notices/notice";
import { demoMail } from "@/server/notices/tables";
import type { Handler } from "@/worker/consume";
import type { Parts } from "@/worker/context";
import { prepareInvitation, preparePost, queuePost } from "@/worker/mail/fromSeller";
import { drawTickets, toHtml, toPlainText } from "@/worker/mail/layout";
import type { Mail } from "@/worker/mail/mail";
import { prepareNotice } from "@/worker/mail/notice";
import { describeMailError, findFault, type MailError } from "@/worker/mail/refusal";
import { writeConfirmation } from "@/worker/mail/words";

interface Mailer {
  /** Writes and sends one mail. */
  handle: Handler<"mail" | "bulk">;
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

  async function send(id: string, { to, letter, calendar, ...rest }: Mail): Promise<void> {
    const links = { origin, unsubscribe: rest.unsubscribe };
    const unsubscribe = rest.unsubscribe && origin + rest.unsubscribe.path;
    const message: SendMailOptions = {
      from: mail.from,
      to: { name: "", address: to },
      ...(rest.replyTo && { replyTo: { name: "", address: rest.replyTo } }),
      // The same on every try, so that an inbox can drop a second copy.
      messageId: `<${id}@${new URL(origin).hostname}>`,
      subject: letter.subject,
      text: toPlainText(letter, links),
      html: await toHtml(letter, links),
      headers: {
        "Auto-Submitted": "auto-generated",
        ...(unsubscribe && {
          "List-Unsubscribe": `<${unsubscribe}>`,
          "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
        }),
      },
      attachments: [
        ...(calendar
          ? [{ filename: "booking.ics", contentType: "text/calendar", content: calendar }]
          : []),
        ...(await drawTickets(letter)),
      ],
    };
    const error = await failureOf(transport?.sendMail(message));
    if (error) {
      const [fault, codes] = [findFault(error), describeMailError(error)];
      if (fault === "noInbox") return log.error(`A mail has no inbox, and is dropped: ${codes}`);
      if (fault === "inbox") log.error(`A mail's inbox can't take it now: ${codes}`);
      else await beginProblem(parts, fault, codes);
      throw new Error(codes);
    }
    // The mail has gone. A failure here must not have it sent again.
    await Promise.allSettled([endProblem(parts, "mailServer"), endProblem(parts, "mailRefused")]);
    if (isDemo) await db.insert(demoMail).values({ to, letter });
  }

  return {
    async handle(mailing, { id, queuedAt }) {
      const prepared = await prepare(parts, mailing, queuedAt);
      if (prepared) await send(id, prepared);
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

/** Undefined if there is nothing to send any more. */
async function prepare(parts: Parts, mailing: Mailing, queuedAt: Date): Promise<Mail | undefined> {
  if ("notice" in mailing) return prepareNotice(parts, mailing.notice, queuedAt);
  if ("confirms" in mailing) return prepareConfirmation(parts.db, mailing.confirms);
  if ("invitation" in mailing) return prepareInvitation(parts, mailing.invitation);
  if ("to" in mailing) return preparePost(parts, mailing);
  await queuePost(parts, mailing);
}

async function failureOf(attempt: Promise<unknown> | undefined): Promise<MailError | undefined> {
  return attempt?.then(
    () => undefined,
    (error: MailError) => error,
  );
}

/** Undefined if its account has asked for another address meanwhile, which has a job of its own. */
async function prepareConfirmation(db: Database, token: string): Promise<Mail | undefined> {
  const listener = await findConfirming(db, token);
  if (!listener?.pendingEmail) return undefined;
  return { to: listener.pendingEmail, letter: writeConfirmation(listener.account, token) };
}
