import { Hono } from "hono";
import { publicClients } from "ponder:api";

const readHead = (): Promise<bigint> => publicClients.chain.getBlockNumber();

let head = readHead().catch(() => undefined);

/**
 * The chain's latest block when this indexer started. Ponder's `/ready` says yes once it has the
 * blocks that it takes as final, and the lists then still lack those after, which are 30 or more.
 */
export const start = new Hono().get("/", async (c) => {
  const block = (await head) ?? (await readHead());
  head = Promise.resolve(block);
  return c.json({ block: Number(block) });
});
