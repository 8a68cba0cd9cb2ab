import type { Address } from "viem";

import { getHoldings } from "@/lib/access/connection";
import { hasBegun } from "@/lib/access/standing";
import { getChainHead } from "@/lib/chain/time";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import type { Scope } from "@/server/db/scope";
import { fromChain } from "@/server/http/refusal";
import { keepAnswers, listAnswers } from "@/server/questions/answers";

/**
 * Answers are given before paying, when the new sale has no id yet. So if the connection under their
 * number is over, the ones that are stored are set aside as that sale's.
 */
export async function setAsideAnswers(
  scope: Scope,
  account: Address,
  number: number,
): Promise<void> {
  const sets = await fromDatabase((db) => listAnswers(db, scope, [account]));
  const stored = sets.find((set) => set.number === number);
  if (!stored) return;

  const [client, { contracts }] = [getChainClient(), getDeployment()];
  const { now } = await fromChain(getChainHead(client));
  const holdings = await fromChain(
    getHoldings(client, { contracts, accessId: scope.accessId, account, now }),
  );
  const last = holdings[number];
  if (!last || !hasBegun(last.status) || (last.status === "open" && last.state.end > now)) return;
  const sale = { serial: last.sale?.serial ?? 0, end: Number(last.state.end) };
  await fromDatabase((db) => keepAnswers(db, scope, stored, sale));
}
