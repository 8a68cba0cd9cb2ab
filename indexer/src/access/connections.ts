import { ponder } from "ponder:registry";

import { recordActivity } from "@/indexer/support/accessActivity";
import {
  beginConnection,
  findSelected,
  findTerms,
  saveConnection,
  selectedKey,
} from "@/indexer/support/accessConnections";
import { spendInvitation } from "@/indexer/support/accessInvitations";
import { follow } from "@/indexer/support/accessReading";
import { eventOrder } from "@/indexer/support/events";
import { decodeStatus, nameOf } from "@/lib/access/codec";
import { sameAddress } from "@/lib/chain/address";
import { supports } from "@/lib/config/features";
import { ACTIONS } from "@/lib/trust/types";
import { getDeployment } from "@/server/config/deployment";

/** The first release's registry never asked for an invitation on a renewal. */
const renewalsSpend = supports(getDeployment().contracts, "strictInvitations");

ponder.on("AccessRegistry:ConnectionSelected", async ({ event: { args }, context }) => {
  await follow(context, { eventName: "ConnectionSelected", args });
});

ponder.on("AccessRegistry:HandedOn", async ({ event: { args }, context }) => {
  await follow(context, { eventName: "HandedOn", args });
});

ponder.on("AccessRegistry:Connected", async ({ event, context }) => {
  await follow(context, { eventName: "Connected", args: event.args });
  const key = await selectedKey(context, {
    accessId: event.args.accessId,
    account: event.args.from,
  });
  const [began, updatedAt] = [eventOrder(event), event.block.timestamp];
  await beginConnection(context, key, { status: "open", began, updatedAt });
});

ponder.on("AccessRegistry:Joined", async ({ event, context }) => {
  const { account, role, version, start, end, paid, earned } = event.args;
  const before = await findSelected(context, event.args);
  const { currency, agent, model, terms } = await findTerms(context, event.args);
  const { quantity, soldTerms } = before;
  const { action } = (await follow(context, { eventName: "Joined", args: event.args })) ?? {};
  const isNew = action !== "renew";

  await saveConnection(context, before, {
    role,
    version,
    currency,
    agent,
    end: BigInt(end),
    updatedAt: event.block.timestamp,
    start: isNew ? BigInt(start) : before.start,
    settledTo: model === "stream" ? BigInt(start) : null,
    paid: sameAddress(currency, before.currency) ? before.paid + paid : paid,
    soldTerms: null,
    pendingJoin: eventOrder(event),
  });
  if (isNew || renewalsSpend) {
    // A discount covers one term, so the renewal after it is a `Joined` even on the same terms.
    const listed = `${BigInt(terms.price) * BigInt(quantity)}`;
    const endsDiscount = version === before.version && (soldTerms?.price ?? listed) !== listed;
    const cause = { isNew, isFree: paid === 0n, hasNewTerms: !endsDiscount };
    await spendInvitation(context, before, cause);
  }

  const kind = action === "receive" ? "received" : isNew ? "join" : "renew";
  const entry = { account, role, quantity, currency, paid, earned, step: 0 };
  await recordActivity(context, event, {
    kind,
    status: "open",
    start: BigInt(start),
    end: BigInt(end),
    ...entry,
  });
});

ponder.on("AccessRegistry:ConnectionUpdated", async ({ event, context }) => {
  const { account, paid, earned, returned } = event.args;
  const [kind, status] = [nameOf(ACTIONS, event.args.action), decodeStatus(event.args.status)];
  const [now, end] = [event.block.timestamp, BigInt(event.args.end)];
  const before = await findSelected(context, event.args);
  const { role, step, currency, quantity, status: was } = before;

  let { settledTo } = before;
  if (settledTo !== null && kind !== "topUp" && kind !== "renew" && settledTo < now)
    settledTo = now;
  if (settledTo !== null && kind === "giveUp" && earned > 0n) settledTo = end;
  await saveConnection(context, before, {
    status,
    end,
    settledTo,
    paid: before.paid + paid,
    updatedAt: now,
    phase: status === "open" ? before.phase : "done",
    pendingOffer: kind === "offer" ? eventOrder(event) : null,
    pendingJoin: null,
  });
  if (kind === "renew" && renewalsSpend)
    await spendInvitation(context, before, { isFree: paid === 0n });

  const time =
    kind === "renew" || kind === "topUp"
      ? { start: before.end, end }
      : { start: before.start, end: before.end };
  const entry = {
    ...time,
    kind,
    status,
    account,
    role,
    quantity,
    step,
    currency,
    paid,
    earned,
    returned,
  };
  const { handOver } =
    (await follow(context, { eventName: "ConnectionUpdated", args: event.args })) ?? {};
  if (handOver) {
    const { receiver: recipient, quantity } = handOver;
    return recordActivity(context, event, { ...entry, kind: "handedOn", recipient, quantity });
  }
  // Anyone can settle at any time, and one that changes nothing is no part of the history.
  if (kind === "settle" && earned + returned === 0n && status === was) return;
  await recordActivity(context, event, entry);
});
