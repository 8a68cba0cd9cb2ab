import { getChainHead } from "@/lib/chain/time";
import { untilOf } from "@/lib/gate/check";
import { explainRefusal, type DoorVerdict } from "@/lib/gate/door";
import { DOOR_AUDIENCE, verifyPass } from "@/lib/gate/pass";
import { getChainClient } from "@/lib/server/chainClient";
import { findCheckIns, recordCheckIn } from "@/lib/server/db/checkIns";
import { fromDatabase } from "@/lib/server/db/database";
import { getDeployment } from "@/lib/server/deployment";
import { readStanding } from "@/lib/server/gate/standing";
import type { Doorkeeper } from "@/lib/server/gate/visitor";
import { fromChain } from "@/lib/server/http/refusal";

const REFUSED = {
  admitted: false,
  account: null,
  role: null,
  until: null,
  connections: [],
  earlier: null,
};

/** The door's yes or no. A yes is recorded as a check-in. */
export async function judgePass(by: Doorkeeper, pass: string): Promise<DoorVerdict> {
  const { scope, holder } = by;
  const client = getChainClient();
  const { chainId, contracts } = getDeployment();
  const { accessId } = scope;
  const verdict = await fromChain(
    verifyPass(client, { pass, chainId, contracts, accessId, audience: DOOR_AUDIENCE }),
  );
  if (!verdict.valid) return { ...REFUSED, reason: verdict.fault };

  const { account } = verdict.pass;
  const { check, holdings } = await readStanding(accessId, account, { readsAll: true });
  const { connected, role, until } = check;
  if (connected) {
    const connections = holdings
      .filter(({ admits }) => admits)
      .map((one) => ({ role: one.role, quantity: one.quantity ?? 1, until: untilOf(one) }));
    const admission = { role, holder, doorkeeper: by.account, doorkeeperName: by.name };
    const earlier = await fromDatabase((db) => recordCheckIn(db, scope, account, admission));
    return { admitted: true, reason: "connected", account, role, until, connections, earlier };
  }

  const { now } = await fromChain(getChainHead(client));
  const earlier = await fromDatabase((db) => findCheckIns(db, scope, account));
  return { ...REFUSED, reason: explainRefusal(holdings, Number(now)), account, earlier };
}
