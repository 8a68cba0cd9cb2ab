// The relayer as a way of sending. What it is asked is signed with a nonce, so to ask again is safe.
import { GateError } from "@/lib/http/api";
import { askRelayer } from "@/lib/relay/askRelayer";
import type { Way } from "@/lib/tx/carryOut";
import { findByNonce } from "@/lib/tx/findByNonce";
import { pause } from "@/lib/tx/poll";
import type { Intent, Watcher } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

type RelayRequest = NonNullable<Intent["request"]>;

/** A page that is opened later than this only looks, since the person may have changed their mind. */
const ASKS_FOR_MS = 3_600_000;
/** How long a busy relayer is waited for. */
const PATIENCE_MS = 300_000;
/** How many polls pass between two askings once an answer was lost. */
const POLLS_APART = 3;

export function requestOf(path: RelayRequest["path"], body: object): RelayRequest {
  return { path, body, until: Date.now() + ASKS_FOR_MS };
}

export function viaRelayer(context: Watcher): Required<Way> {
  let [askAt, hasIt] = [0, false];

  /** The relayer's transaction, or its refusal. */
  async function ask({ path, body }: RelayRequest): Promise<Partial<Intent> | GateError> {
    try {
      const { hash, nonce, from, to, data } = await askRelayer(path, body);
      return { hash, nonce, carrier: { from, to, data }, isRelayed: true, said: undefined };
    } catch (error) {
      const refusal =
        error instanceof GateError ? error : new GateError(0, "Its answer can't be read.");
      const { retryAfter = 0, status } = refusal;
      askAt =
        Date.now() + Math.max(retryAfter * 1_000, POLLS_APART * context.client.pollingInterval);
      if (status === 409 || isRefusal(refusal)) hasIt = status === 409;
      return refusal;
    }
  }

  return {
    async handOver(intent) {
      const { request } = intent;
      const giveUpAt = Date.now() + PATIENCE_MS;
      while (request) {
        const answer = await ask(request);
        if (!(answer instanceof GateError)) return answer;
        if (!isBusy(answer) && !isRefusal(answer)) break;
        if (answer.status === 422 && (await mayHaveRun(context, intent))) break;
        if (isRefusal(answer) || askAt > giveUpAt) throw explainRefusal(request, answer);
        while (Date.now() < askAt) await pause(context);
      }
      return {};
    },

    // A refusal now says nothing of what an earlier asking did.
    async enquire({ request }) {
      const now = Date.now();
      if (!request || now < askAt || now > request.until) return { isPending: hasIt };
      const answer = await ask(request);
      if (!(answer instanceof GateError)) return answer;
      return { isPending: hasIt, said: isRefusal(answer) ? answer.message : undefined };
    },
  };
}

/** A browser or a proxy may repeat a request by itself, and the repeat fails because the first worked. */
async function mayHaveRun(context: Watcher, intent: Intent): Promise<boolean> {
  const { client } = context;
  await pause(context);
  try {
    return (await findByNonce(client, intent, await client.getBlock())).receipt !== undefined;
  } catch (error) {
    return !(error instanceof WriteError);
  }
}

/** It has stored nothing, and asks us to come back. */
function isBusy({ status, retryAfter }: GateError): boolean {
  return status === 429 || (status === 503 && retryAfter !== undefined);
}

/** It has stored nothing, and won't. A 409 says that it has this request already. */
function isRefusal({ status }: GateError): boolean {
  return status >= 400 && status < 500 && status !== 409 && status !== 429;
}

/** A wallet could send what the relayer won't pay for. A passkey has no other way. */
function explainRefusal({ path }: RelayRequest, refusal: GateError): Error {
  return path === "relay" && (refusal.status === 402 || isBusy(refusal))
    ? new WriteError({ kind: "notRelayed", reason: refusal.message })
    : refusal;
}
