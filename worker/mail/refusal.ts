// Whose fault it is that a mail did not go. A server may put off judging the sender, its quota and
// its right to relay until RCPT, so neither the command nor a 550 says that: the enhanced status
// code does (RFC 3463).

/** What nodemailer throws. `response` is the server's own line, which may quote an address. */
export interface MailError {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

export type Fault =
  /** There is no such inbox. Only this drops a mail. */
  | "noInbox"
  /** This one inbox can't take it now. Others' mail is not held up. */
  | "inbox"
  /** The server answers, and won't take our mail. */
  | "mailRefused"
  /** No connection, greeting or login. */
  | "mailServer";

/** The subject and detail of: no such mailbox or domain, bad syntax, ambiguous, moved, null MX, disabled. */
const NO_INBOX = ["1.1", "1.2", "1.3", "1.4", "1.6", "1.10", "2.1"];
/** The mailbox is full, or its address is not ASCII and the server takes no other. */
const OF_INBOX = ["2.2", "6.7"];
/** These say no more than the reply code does. */
const VAGUE = ["0.0", "1.0", "5.0"];

const NO_INBOX_WORDS =
  /no such (user|mailbox|recipient|address)|(unknown|invalid) (user|mailbox|recipient)|(user|mailbox|recipient) (unknown|unavailable|not found|does not exist)|unroute?able address/i;
const OUR_FAULT_WORDS = /sender|relay|quota|auth/i;

export function findFault({ code, command, response = "", responseCode = 0 }: MailError): Fault {
  if (code !== "EENVELOPE" && code !== "EMESSAGE") return "mailServer";
  // nodemailer itself would not write this address.
  if (command === "API") return "inbox";
  if (command !== "RCPT TO") return "mailRefused";

  const detail = readStatus(response)?.slice(2);
  const words = response.replace(/\S*@\S*/g, "");
  const hasNoInbox =
    detail === undefined || VAGUE.includes(detail)
      ? NO_INBOX_WORDS.test(words) && !OUR_FAULT_WORDS.test(words)
      : NO_INBOX.includes(detail);
  if (hasNoInbox) return responseCode >= 500 ? "noInbox" : "inbox";
  return detail && OF_INBOX.includes(detail) ? "inbox" : "mailRefused";
}

/** Its codes alone, for a log. */
export function describeMailError({ code, responseCode, response = "" }: MailError): string {
  return [code ?? "Error", responseCode, readStatus(response)].filter(Boolean).join(" ");
}

function readStatus(response: string): string | undefined {
  return /^\d{3}[ -]#?([45]\.\d{1,3}\.\d{1,3})(?![\d.])/.exec(response)?.[1];
}
