import type { ConnectionRow } from "@/lib/access/rows";
import { stateOf, type State } from "@/lib/connections/state";
import type { AsJson } from "@/lib/indexer/page";
import { DAY } from "@/lib/text/format";
import type { Party } from "@/lib/trust/types";

/** How long after its end a standing order can still be carried out: `GRACE` in AccessOrders.sol. */
const ORDER_GRACE = 3n * DAY;

/** The state of one of the indexer's rows, which can't tell whether a wallet will pay for a renewal. */
export function stateOfRow(row: AsJson<ConnectionRow>, now: bigint): State {
  const end = BigInt(row.end);
  const waits = { member: row.waitsOnMember, holder: row.waitsOnHolder, agent: row.waitsOnAgent };
  const turn = {
    phase: row.phase,
    waitingOn: (Object.keys(waits) as Party[]).filter((party) => waits[party]),
    opensAt: BigInt(row.opensAt),
    deadline: row.deadline === null ? undefined : BigInt(row.deadline),
  };
  const order = { dueFrom: end, dueUntil: end + ORDER_GRACE, isBlocked: false };
  return stateOf(
    {
      ...row,
      ...{ start: BigInt(row.start), end, held: BigInt(row.held), turn },
      options: row.options ?? undefined,
      // An order belongs to the number, and so to its latest sale.
      order: row.hasOrder && !row.isReplaced ? order : undefined,
    },
    now,
  );
}
