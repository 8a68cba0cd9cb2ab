// Pictures that nothing names expire. What names one is read from the chain, and never the indexer.
import { getAccessCount } from "@/lib/access/access";
import { registryOf } from "@/lib/access/codec";
import { skipBoundNotice } from "@/lib/access/metadata";
import { decodeJsonUri } from "@/lib/metadata/metadata";
import { DAY } from "@/lib/text/format";
import { inBatches } from "@/lib/tx/batches";
import { readTexts } from "@/server/access/readTexts";
import { listContentWithPictures } from "@/server/content/contents";
import { toSeconds } from "@/server/db/scope";
import { listPostPictures } from "@/server/posts/posts";
import { deleteUnusedPictures, hasPictures, keepPictures } from "@/server/uploads/pictures";
import type { Parts } from "@/worker/context";

const ACCESSES_AT_ONCE = 500;

/** Deletes only once every access has been read. It throws, and deletes nothing, if one can't be. */
export async function sweepPictures(
  { client, db, deployment }: Pick<Parts, "client" | "db" | "deployment">,
  signal?: AbortSignal,
): Promise<void> {
  if (!(await hasPictures(db))) return;
  // A node that has fallen far behind does not know what names a picture now.
  if ((await client.getBlock()).timestamp + DAY < toSeconds(new Date())) return;

  const read = { ...registryOf(deployment.contracts), functionName: "getMetadataUri" };
  const length = Number(await getAccessCount(client, deployment));
  const ids = Array.from({ length }, (_, index) => BigInt(index + 1));
  for (const batch of inBatches(ids, ACCESSES_AT_ONCE)) {
    if (signal?.aborted) return;
    const uris = await readTexts(
      client,
      batch.map((id) => ({ ...read, args: [id] })),
    );
    await keepPictures(
      db,
      batch.flatMap((id, index) => namedByUri(skipBoundNotice(id, uris[index] ?? ""))),
    );
  }
  for (const list of [listContentWithPictures, listPostPictures])
    await keepPictures(db, (await list(db)).flatMap(namedIn));
  while (await deleteUnusedPictures(db, deployment));
}

/** In any field, and however its JSON is encoded. */
function namedByUri(uri: string): string[] {
  return namedIn(`${uri} ${JSON.stringify(decodeJsonUri(uri))}`);
}

/** Under any host, since a site can move. */
function namedIn(text: string): string[] {
  return text.match(/(?<=\/api\/pictures\/)[\w-]{43}/g) ?? [];
}
