// While logs are unread, the worker may not know of a standing order that is falling due. So it
// looks through the registry's rosters for connections that end about now.
import { getAccessCount } from "@/lib/access/access";
import { getRoster, type RosterEntry } from "@/lib/access/roster";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { supports } from "@/lib/config/features";
import { DAY, HOUR } from "@/lib/text/format";
import type { WatchedConnection } from "@/server/notices/subjects";
import { connectionKey, suggestSubjects } from "@/server/notices/watches";
import type { Round } from "@/worker/context";

const PAGE_SIZE = 500;
const PAGES_A_STEP = 10;
/** By the chain's clock. */
const PASS_EVERY = HOUR;
/** AccessOrders.sol lets an order run from at most a day before its connection ends, until three days after. */
const [DUE_BEFORE, DUE_AFTER] = [DAY, 3n * DAY];

/** Gives a function that reads the next few pages, if a pass is due or under way. */
export function createScout(): (round: Round) => Promise<void> {
  let [accessId, offset, restsUntil] = [1n, 0, 0n];

  return async (round) => {
    const { reader, contracts, block, db, name } = round;
    if (!supports(contracts, "standingOrders") || block.timestamp < restsUntil) return;
    const count = await getAccessCount(reader, round);
    const endsAboutNow = ({ end }: RosterEntry): boolean =>
      end > block.timestamp - DUE_AFTER && end <= block.timestamp + DUE_BEFORE + PASS_EVERY;

    for (let pages = 0; pages < PAGES_A_STEP && accessId <= count; pages++) {
      const page = { contracts, accessId, offset, limit: PAGE_SIZE };
      const entries = (await unlessReverted(getRoster(reader, page))) ?? [];
      const subjects = entries.filter(endsAboutNow).map((entry) => subjectOf(accessId, entry));
      await suggestSubjects(db, name, new Map(subjects.map((one) => [connectionKey(one), one])));
      if (entries.length === PAGE_SIZE) offset += PAGE_SIZE;
      else [accessId, offset] = [accessId + 1n, 0];
    }
    if (accessId > count) [accessId, restsUntil] = [1n, block.timestamp + PASS_EVERY];
  };
}

/** Its events, once they are read, replace this. */
function subjectOf(accessId: bigint, { account, number, role }: RosterEntry): WatchedConnection {
  const blank = { version: 0, status: "none", changedAt: 0, isScouted: true } as const;
  return { kind: "connection", accessId: `${accessId}`, account, number, role, ...blank };
}
