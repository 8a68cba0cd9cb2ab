import { ponder, type Context } from "ponder:registry";
import { access, accessActivity, accessInvitation, accessRole } from "ponder:schema";
import { hexToBigInt, maxUint128 } from "viem";

import { recordActivity } from "@/indexer/support/accessActivity";
import {
  BLANK,
  findConnection,
  findInvitations,
  findTerms,
  saveConnection,
  type ConnectionKey,
} from "@/indexer/support/accessConnections";
import { eventOrder } from "@/indexer/support/events";
import { decodeStatus, nameOf } from "@/lib/access/codec";
import { getRowTerms } from "@/lib/access/rows";
import { sameAddress } from "@/lib/addresses/address";
import { getDeployment } from "@/lib/server/deployment";
import { getTurn } from "@/lib/trust/models";
import { ACTIONS } from "@/lib/trust/types";

const { contracts } = getDeployment();

/** The registry uses up an invitation only if the join needed one. */
async function spendInvitation(context: Context, key: ConnectionKey, role: number): Promise<void> {
  const { db } = context;
  const invited = await findInvitations(context, key);
  if (!invited.includes(role)) return;
  const settings = (await db.find(access, { id: key.accessId }))?.settings;
  const joined = await db.find(accessRole, { accessId: key.accessId, role });
  if (settings?.accessibility === "public" && !joined?.invitationOnly) return;

  const roles = invited.filter((other) => other !== role);
  if (roles.length === 0) await db.delete(accessInvitation, key);
  else await db.update(accessInvitation, key).set({ roles });
}

ponder.on("AccessRegistry:Connected", async ({ event, context }) => {
  const key = { accessId: event.args.accessId, account: event.args.from };
  const [began, updatedAt] = [eventOrder(event), event.block.timestamp];
  await saveConnection(context, key, { ...BLANK, status: "open", began, updatedAt });
});

ponder.on("AccessRegistry:Joined", async ({ event, context }) => {
  const { accessId, account, role, version, start, end, paid, earned } = event.args;
  const before = await findConnection(context, event.args);
  const { currency, agent, model } = await findTerms(context, event.args);
  const isNew = before.role === 0;
  if (isNew) await spendInvitation(context, { accessId, account }, role);

  await saveConnection(context, event.args, {
    role,
    version,
    currency,
    agent,
    end: BigInt(end),
    updatedAt: event.block.timestamp,
    start: isNew ? BigInt(start) : before.start,
    settledTo: model === "stream" ? BigInt(start) : null,
    paid: sameAddress(currency, before.currency) ? before.paid + paid : paid,
  });
  const kind = isNew ? "join" : "renew";
  const entry = { account, role, currency, paid, earned, step: 0 };
  await recordActivity(context, event, { kind, status: "open", ...entry });
});

ponder.on("AccessRegistry:ConnectionUpdated", async ({ event, context }) => {
  const { account, paid, earned, returned } = event.args;
  const [kind, status] = [nameOf(ACTIONS, event.args.action), decodeStatus(event.args.status)];
  const [now, end] = [event.block.timestamp, BigInt(event.args.end)];
  const before = await findConnection(context, event.args);
  const { role, step, currency } = before;

  let { settledTo } = before;
  if (settledTo !== null && kind !== "topUp" && kind !== "renew" && settledTo < now)
    settledTo = now;
  if (settledTo !== null && kind === "giveUp" && earned > 0n) settledTo = end;
  await saveConnection(context, event.args, {
    status,
    end,
    settledTo,
    paid: before.paid + paid,
    updatedAt: now,
    phase: status === "open" ? before.phase : "done",
    pendingOffer: kind === "offer" ? eventOrder(event) : null,
  });

  // Anyone can settle at any time, and one that changes nothing is no part of the history.
  if (kind === "settle" && earned + returned === 0n && status === before.status) return;
  const entry = { account, role, step, currency, paid, earned, returned };
  await recordActivity(context, event, { kind, status, ...entry });
});

ponder.on("AccessRegistry:PhaseChanged", async ({ event, context }) => {
  const { held, step, phase, data, clock } = event.args;
  const before = await findConnection(context, event.args);
  const { start, end, cover, pendingOffer } = before;
  const turn = getTurn(getRowTerms(contracts, await findTerms(context, before)), {
    state: { held, start, end, clock: BigInt(clock), step, phase, data },
    isOpen: before.status === "open",
    cover,
    now: event.block.timestamp,
  });

  const offers = hexToBigInt(data);
  if (pendingOffer !== null) {
    // Each half holds one side's offer plus one. A repeated offer changes neither.
    const byMember = sameAddress(event.transaction.from, before.account);
    const changed = offers ^ before.data;
    const plusOne = (changed === 0n ? byMember : changed > maxUint128)
      ? offers >> 128n
      : offers & maxUint128;
    const amount = plusOne === 0n ? 0n : plusOne - 1n;
    await context.db.update(accessActivity, { id: pendingOffer }).set({ amount });
  }
  await saveConnection(context, event.args, {
    held,
    step,
    data: offers,
    phase: turn.phase,
    opensAt: turn.opensAt,
    pendingOffer: null,
    deadline: turn.deadline ?? null,
    waitsOnMember: turn.waitingOn.includes("member"),
    waitsOnHolder: turn.waitingOn.includes("holder"),
    waitsOnAgent: turn.waitingOn.includes("agent"),
  });
});
