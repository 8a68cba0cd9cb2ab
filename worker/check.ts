// Looks at the subjects that have changed, or whose next date has come.
import { log } from "@/server/log/log";
import { getAccessCount } from "@/lib/access/access";
import { describeCause } from "@/lib/chain/describeCause";
import { MINUTE } from "@/lib/text/format";
import { listDue, updateWatch, type Watch } from "@/server/notices/watches";
import { announce, mapInTurns, type Round } from "@/worker/context";
import { commit, type Cursor } from "@/worker/cursor";
import { lookAtConnection } from "@/worker/outlook/connection";
import { Outlook } from "@/worker/outlook/outlook";
import { lookAtPool, lookAtStake } from "@/worker/outlook/staking";

const BATCH_SIZE = 200;
/** Two values of `checkAt` that are always due: a changed subject's, before and after `planRenewals`. */
const [CHANGED, PLANNED] = [0n, 1n];

/** Checks one batch, and says whether there may be more. */
export async function check(round: Round, cursor: Cursor): Promise<boolean> {
  const { db, name, block } = round;
  const due = await listDue(db, name, { by: "checkAt", now: block.timestamp, limit: BATCH_SIZE });
  if (due.length === 0) return false;
  const looks = await mapInTurns(due, async (watch) => ({
    watch,
    outlook: await lookOrPutOff(round, cursor, watch),
  }));

  await commit(round, cursor, async (tx) => {
    for (const { watch, outlook } of looks) {
      await updateWatch(
        tx.db,
        watch,
        outlook ? changesOf(watch, outlook) : { checkAt: block.timestamp + MINUTE },
      );
    }
    await announce(
      tx,
      name,
      looks.flatMap(({ outlook }) => outlook ?? []),
    );
  });
  return due.length === BATCH_SIZE;
}

/**
 * Plans one batch's renewals while logs are unread. News must wait for those logs, but a renewal
 * depends only on the chain as it is. Each subject stays due for its `check`.
 */
export async function planRenewals(round: Round, cursor: Cursor): Promise<void> {
  const { db, name } = round;
  const changed = await listDue(db, name, { by: "checkAt", now: CHANGED, limit: BATCH_SIZE });
  if (changed.length === 0) return;
  const looks = await mapInTurns(changed, async (watch) => ({
    watch,
    outlook:
      watch.subject.kind === "connection" ? await lookOrPutOff(round, cursor, watch) : undefined,
  }));
  await commit(round, cursor, async (tx) => {
    for (const { watch, outlook } of looks) {
      const chore = outlook?.chore?.kind === "renew" && choreOf(watch, outlook);
      await updateWatch(tx.db, watch, { ...chore, checkAt: PLANNED });
    }
  });
}

/** A model or a token that can't be read holds up no other: its subject waits a minute. */
async function lookOrPutOff(
  round: Round,
  cursor: Cursor,
  { key, subject }: Watch,
): Promise<Outlook | undefined> {
  try {
    if (subject.kind === "connection") return await lookAtConnection(round, cursor, subject);
    return await (subject.kind === "stake"
      ? lookAtStake(round, subject)
      : lookAtPool(round, subject.pool));
  } catch (error) {
    // If nothing can be read, it is the chain that fails, and the round ends.
    await getAccessCount(round.client, round);
    log.error(`The worker can't read ${key}: ${describeCause(error)}`);
    return undefined;
  }
}

function changesOf(watch: Watch, outlook: Outlook): Partial<Watch> {
  const { checkAt, parties, dates } = outlook;
  return { checkAt, parties, dates, ...choreOf(watch, outlook) };
}

function choreOf(watch: Watch, { chore }: Outlook): Partial<Watch> {
  // A chore that is being tried keeps its own pace.
  const isTried = watch.tries > 0 && watch.chore === chore?.kind;
  return isTried ? {} : { chore: chore?.kind ?? null, choreAt: chore?.at ?? null, tries: 0 };
}
