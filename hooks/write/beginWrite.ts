// What a click and a page's loading do. The engine and the error catalogues load only then.
import type { Address, TransactionReceipt } from "viem";

import type { Run, Tab } from "@/hooks/write/types";
import { barsRepeat, type WriteRecord } from "@/hooks/write/writeRecord";
import type { Call } from "@/lib/chain/call";

type Click = Pick<WriteRecord, "id" | "label" | "doneMessage" | "account"> &
  Pick<Run, "currency" | "relayed">;

const NOT_LOADED = "Part of the app could not be loaded. Check your connection and try again.";

export const randomId = (): string => Math.random().toString(36).slice(2);

/** Sends the calls, unless an earlier attempt may yet do so or has, unnoticed. Undefined unless it did. */
export async function beginWrite(
  tab: Tab,
  { currency, relayed, ...click }: Click,
  getCalls: (sender: Address) => Promise<readonly Call[]>,
): Promise<TransactionReceipt[] | undefined> {
  const { store, chainId } = tab;
  resumeWrites(tab);
  const earlier = store.findWrite(click.id);
  if (earlier?.status === "running") return undefined;
  if (earlier && barsRepeat(earlier)) {
    if ((earlier.account ?? click.account) === click.account)
      return void store.updateWrite(earlier.attempt, { wasRetried: true });
    store.dismissWrite(click.id);
  }

  const record: WriteRecord = { ...click, attempt: randomId(), chainId, status: "running" };
  const signal = store.startWrite(record);
  const engine = await import("@/hooks/write/runWrite").catch(() => undefined);
  if (!engine)
    return void store.updateWrite(record.attempt, { status: "failed", error: NOT_LOADED });
  return engine.runWrite({ ...tab, record, signal, currency, relayed }, getCalls);
}

/** Takes up what an earlier page or another tab has stored. */
export function resumeWrites(tab: Tab): void {
  const { store, chainId } = tab;
  for (const record of store.listStored(chainId)) {
    const own = store.findWrite(record.id);
    if (own?.status === "running" || (own?.attempt === record.attempt && own.status === "done"))
      continue;
    const signal = store.startWrite(record, { isAdopted: true });
    if (record.status !== "running") continue;
    void import("@/hooks/write/runWrite").then(({ resumeWrite }) =>
      resumeWrite({ ...tab, record, signal }),
    );
  }
}
