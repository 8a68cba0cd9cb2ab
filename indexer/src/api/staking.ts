import { Hono } from "hono";
import { and, asc, desc, eq, inArray, or } from "ponder";
import { db } from "ponder:api";
import { pool, poolAccount, poolCollection, poolEvent, poolStake } from "ponder:schema";
import { isAddress, type Address } from "viem";

import { json } from "@/indexer/support/json";
import { paged } from "@/indexer/support/paging";
import { notFound, readAddress, readChoice, readSearch, required } from "@/indexer/support/params";
import { searching, withoutWords } from "@/indexer/support/search";
import { getReceivedNftIds } from "@/lib/nfts/receivedNfts";
import type { PoolEventRow, PoolRow, PoolStakeRow } from "@/lib/staking/rows";
import { connect } from "@/server/chain/chainClient";
import { getSettings } from "@/server/config/settings";

type Condition = ReturnType<typeof or>;

const client = connect(getSettings().indexerRpcUrl);

/** Pools that the account has staked in, manages, owns or has been offered. */
function involves(account: Address): Condition {
  const hasPart = or(eq(poolAccount.hasStaked, true), eq(poolAccount.isManager, true));
  const joined = db
    .select({ pool: poolAccount.pool })
    .from(poolAccount)
    .where(and(eq(poolAccount.account, account), hasPart));
  return or(inArray(pool.address, joined), eq(pool.owner, account), eq(pool.pendingOwner, account));
}

/** Pools with this address, or that take this collection. */
function mentions(address: Address): Condition {
  const taking = db
    .select({ pool: poolCollection.pool })
    .from(poolCollection)
    .where(eq(poolCollection.collection, address));
  return or(eq(pool.address, address), inArray(pool.address, taking));
}

export const staking = new Hono()
  .get("/", async (c) => {
    const account = readAddress(c, "account");
    const text = readSearch(c, "search")?.toLowerCase() ?? "";
    const query = db
      .select()
      .from(pool)
      .where(
        and(
          isAddress(text) ? mentions(text) : searching(c, pool.words),
          account && involves(account),
        ),
      )
      .orderBy(asc(pool.isClosed), desc(pool.totalStaked), desc(pool.order));
    return json(c, withoutWords(await paged<PoolRow & { words: string }>(c, query)));
  })

  .get("/stakes", async (c) => {
    const account = required(readAddress, c, "account");
    const address = readAddress(c, "pool");
    const query = db
      .select({ pool: poolStake.pool, collection: poolStake.collection, id: poolStake.id })
      .from(poolStake)
      .where(and(eq(poolStake.account, account), address && eq(poolStake.pool, address)))
      .orderBy(poolStake.pool, poolStake.collection, poolStake.id);
    return json(c, await paged<PoolStakeRow>(c, query));
  })

  .get("/:address/events", async (c) => {
    const address = required(readAddress, c, "address");
    const account = readAddress(c, "account");
    const kind = readChoice(c, "kind", ["funded"]);
    const query = db
      .select()
      .from(poolEvent)
      .where(
        and(
          eq(poolEvent.pool, address),
          account && eq(poolEvent.account, account),
          kind && eq(poolEvent.kind, kind),
        ),
      )
      .orderBy(desc(poolEvent.order));
    return json(c, await paged<PoolEventRow>(c, query));
  })

  // Collections are not indexed: anyone can list one, however large, and its history may start
  // long before ours. One filtered request to the node finds what a single account was sent.
  .get("/:address/received", async (c) => {
    const address = required(readAddress, c, "address");
    const collection = required(readAddress, c, "collection");
    const account = required(readAddress, c, "account");
    const [listed] = await db
      .select()
      .from(poolCollection)
      .where(and(eq(poolCollection.pool, address), eq(poolCollection.collection, collection)));
    if (!listed) throw notFound("The pool doesn't take this collection.");
    return json(c, { ids: await getReceivedNftIds(client, { collection, account }) });
  });
