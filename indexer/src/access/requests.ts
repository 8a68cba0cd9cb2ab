import { ponder, type Context } from "ponder:registry";
import { accessConnection, accessInvitation } from "ponder:schema";

import { recordActivity } from "@/indexer/support/accessActivity";
import {
  BLANK,
  findInvitations,
  findTerms,
  saveConnection,
  type ConnectionKey,
} from "@/indexer/support/accessConnections";
import { eventOrder } from "@/indexer/support/events";
import { decodeStatus } from "@/lib/access/codec";

async function markRequest(context: Context, key: ConnectionKey, roles: number[]): Promise<void> {
  const request = await context.db.find(accessConnection, { ...key, number: 0 });
  if (request?.status !== "requested") return;
  await saveConnection(context, key, { isInvited: roles.includes(request.role) });
}

ponder.on("AccessRegistry:Invited", async ({ event, context }) => {
  const { accessId, account, role } = event.args;
  const key = { accessId, account };
  const roles = [...new Set([...(await findInvitations(context, key)), role])];
  const invitation = { roles, time: event.block.timestamp };
  await context.db
    .insert(accessInvitation)
    .values({ ...key, ...invitation })
    .onConflictDoUpdate(invitation);
  await markRequest(context, key, roles);
});

ponder.on("AccessRegistry:InvitationsRevoked", async ({ event, context }) => {
  const key = { accessId: event.args.accessId, account: event.args.account };
  await context.db.delete(accessInvitation, key);
  await markRequest(context, key, []);
});

ponder.on("AccessRegistry:Requested", async ({ event, context }) => {
  const { account, role, version, start } = event.args;
  const { currency, agent } = await findTerms(context, event.args);
  await saveConnection(context, event.args, {
    ...BLANK,
    status: "requested",
    role,
    version,
    currency,
    agent,
    start: BigInt(start),
    isInvited: (await findInvitations(context, event.args)).includes(role),
    began: eventOrder(event),
    updatedAt: event.block.timestamp,
  });
  await recordActivity(context, event, { kind: "requested", status: "requested", account, role });
});

ponder.on("AccessRegistry:RequestDropped", async ({ event, context }) => {
  const status = decodeStatus(event.args.status);
  const kind = status === "declined" ? "declined" : "cancelled";
  const updatedAt = event.block.timestamp;
  await saveConnection(context, event.args, { status, phase: "done", updatedAt });
  await recordActivity(context, event, { kind, status, account: event.args.account });
});
