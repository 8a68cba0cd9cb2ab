import type { Context } from "ponder:registry";
import { numberToHex } from "viem";

import { findTerms, saveConnection, type Connection } from "@/indexer/support/accessConnections";
import { getRowTerms } from "@/lib/access/rows";
import { getTurn } from "@/lib/trust/models";
import { getDeployment } from "@/server/config/deployment";

const { contracts } = getDeployment();

/** Works out whose move it is and by when, if the connection's model has announced its state. */
export async function saveTurn(
  context: Context,
  connection: Connection,
  now: bigint,
): Promise<void> {
  const { held, start, end, clock, step, modelPhase: phase, cover, status } = connection;
  if (phase === null) return;
  const terms = connection.soldTerms ?? (await findTerms(context, connection)).terms;
  const data = numberToHex(connection.data, { size: 32 });
  const turn = getTurn(getRowTerms(contracts, { terms }), {
    state: { held, start, end, clock, step, phase, data },
    isOpen: status === "open",
    cover,
    now,
  });
  await saveConnection(context, connection, {
    phase: turn.phase,
    opensAt: turn.opensAt,
    deadline: turn.deadline ?? null,
    waitsOnMember: turn.waitingOn.includes("member"),
    waitsOnHolder: turn.waitingOn.includes("holder"),
    waitsOnAgent: turn.waitingOn.includes("agent"),
  });
}
