import type { Context } from "ponder:registry";
import { accessReading } from "ponder:schema";

import { readEvent, UNREAD, type Reading, type RegistryEvent, type Step } from "@/lib/access/steps";

export async function findReading({ db }: Context, accessId: bigint): Promise<Reading> {
  return (await db.find(accessReading, { accessId }))?.reading ?? UNREAD;
}

/** `readEvent`, with its reading kept in the database. Every event that changes a reading must come here. */
export async function follow(
  context: Context,
  event: RegistryEvent & { args: { accessId: bigint } },
): Promise<Step | undefined> {
  const { accessId } = event.args;
  const before = await findReading(context, accessId);
  const { reading, step } = readEvent(before, event);
  if (reading !== before)
    await context.db
      .insert(accessReading)
      .values({ accessId, reading })
      .onConflictDoUpdate({ reading });
  return step;
}
