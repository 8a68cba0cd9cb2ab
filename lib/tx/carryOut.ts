// One intent is one payment. Every way of sending goes through `carryOut`: the intent is reported,
// and so stored, before it is handed to anyone who could send it. From then on it ends only by a
// refusal that shows that it was never sent, or by what the chain shows.
import type { TransactionReceipt } from "viem";

import { confirmReceipt } from "@/lib/tx/confirmReceipt";
import { findByNonce } from "@/lib/tx/findByNonce";
import { isAnswered } from "@/lib/tx/intent";
import { pause } from "@/lib/tx/poll";
import type {
  Enquiry,
  Intent,
  Outcome,
  Report,
  StepKind,
  Watcher,
  WriteContext,
} from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";

/** A way of sending. */
export interface Way {
  /** Gives what the answer adds, which is no hash if it was lost. It throws only if nothing was sent. */
  handOver: (intent: Intent) => Promise<Partial<Intent>>;
  enquire?: Enquiry;
}

export async function carryOut(
  context: Watcher,
  intent: Intent,
  way: Way,
  report: Report,
): Promise<Outcome> {
  context.signal?.throwIfAborted();
  // An approval does no harm twice, so nobody need wait to learn what became of its prompt.
  report(intent.request ? "queued" : "signing", intent.effect ? undefined : intent);

  const answered = new AbortController();
  const answer = await Promise.race([
    way.handOver(intent),
    waitForNonce(context, intent, answered.signal),
  ]).finally(() => answered.abort());
  if ("transactionHash" in answer) {
    report("mining", intent);
    return confirmReceipt(context, intent, answer, false);
  }

  const handed = { ...intent, ...answer };
  report(isAnswered(handed) ? "mining" : "unknown", handed);
  return waitForOutcome(context, handed, report, way.enquire);
}

export function reporterOf(
  { onProgress }: Pick<WriteContext, "onProgress">,
  steps: StepKind[] = ["send"],
  current = 0,
): Report {
  return (phase, intent) => {
    const sent = intent?.hash && { ...intent, hash: intent.hash };
    onProgress?.({ steps, current, phase, sent }, intent);
  };
}

/** For an answer that never comes, as when a phone's wallet has lost its link to the page. */
async function waitForNonce(
  context: Watcher,
  first: Intent,
  stop: AbortSignal,
): Promise<TransactionReceipt> {
  const { client } = context;
  for (let intent = first; ;) {
    await pause(context);
    stop.throwIfAborted();
    const found = await client
      .getBlock()
      .then((head) => findByNonce(client, intent, head))
      .catch(() => undefined);
    if (found?.receipt) return found.receipt;
    intent = found?.intent ?? intent;
  }
}
