import type { WriteContext } from "@/lib/tx/types";

/** Waits for one polling interval of the client, or throws if the wait is stopped. */
export async function pause({
  client,
  signal,
}: Pick<WriteContext, "client" | "signal">): Promise<void> {
  signal?.throwIfAborted();
  await new Promise((resolve) => setTimeout(resolve, client.pollingInterval));
  signal?.throwIfAborted();
}

/** Asks until the answer is yes, and says whether it was. A failed request counts as a no. */
export async function eventually(
  context: Pick<WriteContext, "client" | "signal">,
  attempts: number,
  ask: () => Promise<boolean>,
): Promise<boolean> {
  for (let attempt = 1; !(await ask().catch(() => false)); attempt++) {
    if (attempt >= attempts) return false;
    await pause(context);
  }
  return true;
}
