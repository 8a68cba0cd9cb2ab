import type { Address } from "viem";

import type { Notice } from "@/server/notices/notice";
import type { Chore, DiaryEntry } from "@/server/notices/subjects";
import type { KeyedEvent } from "@/server/webhooks/webhooks";
import type { News } from "@/worker/context";

/** What a subject's state calls for: now, and later. Each part of it is added by one rule. */
export class Outlook implements News {
  notices: Notice[] = [];
  events: KeyedEvent[] = [];
  dates: DiaryEntry[] = [];
  /** Those whom it may yet concern. With none, it is over. */
  parties: Address[] = [];
  checkAt: bigint | null = null;
  chore: { kind: Chore; at: bigint } | undefined;

  constructor(readonly now: bigint) {}

  /** Whether a time has come. If not, the subject is checked again then. */
  reached(time: bigint): boolean {
    if (time <= this.now) return true;
    if (this.checkAt === null || time < this.checkAt) this.checkAt = time;
    return false;
  }
}
