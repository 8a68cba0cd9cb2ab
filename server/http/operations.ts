// Every route of the app, for `GET /api/openapi.json`. A test holds this list to the routes' files.
import type { z } from "zod";

import * as gate from "@/server/http/bodies";
import * as notices from "@/server/notices/bodies";
import * as relayer from "@/server/relay/bodies";

export interface Operation {
  summary: string;
  /** Who may call it, by the session's cookie. Anyone, if nobody is named. */
  by?:
    | "any account"
    | "the holder"
    | "the holder or door staff"
    | "the account or the holder"
    | "the thread's parties";
  /** The schema that the route checks its JSON with, or the type of another kind of body. */
  body?: z.ZodType | "multipart/form-data" | "image/*";
  /** The query's parameters. One that ends in ! is required. */
  query?: string[];
  /** The answer's type, if not JSON. */
  gives?: string;
}

const [ANY, HOLDER, DOOR, PARTY] = [
  "any account",
  "the holder",
  "the holder or door staff",
  "the thread's parties",
] as const;
const ACCESS = "/api/access/{id}";
const THREAD = `${ACCESS}/threads/{account}/{number}`;

// prettier-ignore
export const OPERATIONS: Record<string, Operation> = {
  "GET /api/openapi.json": { summary: "This description" },
  "GET /api/health": { summary: "Whether the app is ready, and how each part is" },
  "GET /api/services": { summary: "What the worker is there to do" },
  "GET /api/time": { summary: "The server's clock" },
  "GET /api/index/{path}": { summary: "The indexer's lists" },
  "GET /api/demo/mail": { summary: "The local demo's mailbox" },

  "POST /api/session/nonce": { summary: "A nonce to sign in with" },
  "POST /api/session": { summary: "Signs in with Ethereum", body: gate.signInBody },
  "GET /api/session": { summary: "The account that is signed in" },
  "DELETE /api/session": { summary: "Signs out" },

  [`GET ${ACCESS}/check`]: { summary: "Whether an account is let in now", query: ["account!", "role"] },
  [`GET ${ACCESS}/calendar.ics`]: { summary: "The dates that are taken", gives: "text/calendar" },
  [`GET ${ACCESS}/picture`]: { summary: "The picture that is on the chain", gives: "image/jpeg" },
  [`GET ${ACCESS}/content`]: { summary: "What the account's roles may read", by: ANY },
  [`PUT ${ACCESS}/content/{role}`]: { summary: "Saves a role's content", by: HOLDER, body: gate.contentBody },
  [`GET ${ACCESS}/questions`]: { summary: "The checkout's questions" },
  [`PUT ${ACCESS}/questions`]: { summary: "Saves the questions", by: HOLDER, body: gate.questionsBody },
  [`GET ${ACCESS}/answers/{account}`]: { summary: "An account's answers", by: "the account or the holder" },
  [`PUT ${ACCESS}/answers/{account}`]: { summary: "Saves the account's own answers", by: ANY, body: gate.answersBody },
  [`DELETE ${ACCESS}/answers/{account}`]: { summary: "Erases an account's answers", by: "the account or the holder" },
  [`POST ${ACCESS}/guests`]: { summary: "Accounts' answers and entries", by: HOLDER, body: gate.guestsBody },
  [`GET ${ACCESS}/codes`]: { summary: "The words of the discount codes", by: HOLDER },
  [`POST ${ACCESS}/codes`]: { summary: "Keeps a code's words", by: HOLDER, body: gate.codeBody },
  [`GET ${ACCESS}/returns`]: { summary: "Where a checkout may return to" },
  [`PUT ${ACCESS}/returns`]: { summary: "Saves the return addresses", by: HOLDER, body: gate.returnsBody },

  [`GET ${ACCESS}/door`]: { summary: "The door's settings", by: DOOR },
  [`PUT ${ACCESS}/door`]: { summary: "Saves the door's settings", by: HOLDER, body: gate.doorSettingsBody },
  [`POST ${ACCESS}/door`]: { summary: "Checks a pass, and records a yes", by: DOOR, body: gate.doorBody },
  [`DELETE ${ACCESS}/entries/{ticket}`]: { summary: "Undoes a ticket's entry", by: DOOR },
  [`GET ${ACCESS}/check-ins`]: { summary: "Who came in", by: HOLDER, query: ["before", "pageSize"] },
  [`GET ${ACCESS}/staff`]: { summary: "The door staff", by: HOLDER },
  [`PUT ${ACCESS}/staff/{account}`]: { summary: "Names door staff", by: HOLDER, body: gate.staffBody },
  [`DELETE ${ACCESS}/staff/{account}`]: { summary: "Removes door staff", by: HOLDER },
  [`POST ${ACCESS}/tickets`]: { summary: "The passes of the account's tickets", by: ANY },

  [`GET ${THREAD}`]: { summary: "A connection's messages", by: PARTY },
  [`POST ${THREAD}`]: { summary: "Adds `text` and `files` to them", by: PARTY, body: "multipart/form-data" },
  [`GET ${THREAD}/{file}`]: { summary: "A message's file", by: PARTY, gives: "application/octet-stream" },

  [`GET ${ACCESS}/webhooks`]: { summary: "The webhooks", by: HOLDER },
  [`POST ${ACCESS}/webhooks`]: { summary: "Adds a webhook, and gives its id and secret", by: HOLDER, body: notices.webhookBody },
  [`GET ${ACCESS}/webhooks/{webhook}`]: { summary: "A webhook's log", by: HOLDER, query: ["page"] },
  [`POST ${ACCESS}/webhooks/{webhook}`]: { summary: "Sends an event again", by: HOLDER, body: notices.resendBody },
  [`DELETE ${ACCESS}/webhooks/{webhook}`]: { summary: "Removes a webhook", by: HOLDER },

  "GET /api/me/email": { summary: "The account's address for notices", by: ANY },
  "PUT /api/me/email": { summary: "Mails a link that confirms an address", by: ANY, body: notices.emailBody },
  "DELETE /api/me/email": { summary: "Erases the address", by: ANY },
  "GET /api/me/email/confirm": { summary: "The link in a confirmation", query: ["token!"], gives: "text/html" },
  "POST /api/me/email/confirm": { summary: "Confirms an address", query: ["token!"] },
  "GET /api/me/email/unsubscribe": { summary: "The link at the foot of a mail", query: ["token!"], gives: "text/html" },
  "POST /api/me/email/unsubscribe": { summary: "Unsubscribes in one click", query: ["token!"] },
  "GET /api/me/feed": { summary: "The link to the account's calendar", by: ANY },
  "POST /api/me/feed": { summary: "Makes a new link to it", by: ANY },
  "GET /api/me/deadlines.ics": { summary: "An account's deadlines", query: ["token!"], gives: "text/calendar" },

  "POST /api/pictures": { summary: "Stores a picture, and gives its URL", body: "image/*" },
  "GET /api/pictures/{hash}": { summary: "A stored picture", gives: "image/jpeg" },

  "POST /api/relay": { summary: "Sends a signed call", body: relayer.relayBody },
  "POST /api/passkeys": { summary: "Deploys a passkey's account", body: relayer.passkeyBody },
  "POST /api/passkeys/calls": { summary: "Sends calls that a passkey signed", body: relayer.passkeyCallsBody },
};
