// A request is always an account's first connection.
import { ponder } from "ponder:registry";

import { recordActivity } from "@/indexer/support/accessActivity";
import { beginConnection, findTerms, saveConnection } from "@/indexer/support/accessConnections";
import { findInvitations, saveInvitations } from "@/indexer/support/accessInvitations";
import { eventOrder } from "@/indexer/support/events";
import { decodeStatus } from "@/lib/access/codec";

ponder.on("AccessRegistry:Invited", async ({ event, context }) => {
  const roles = [...new Set([...(await findInvitations(context, event.args)), event.args.role])];
  await saveInvitations(context, event.args, { roles, time: event.block.timestamp });
});

ponder.on("AccessRegistry:InvitationsRevoked", ({ event, context }) =>
  saveInvitations(context, event.args, { roles: [] }),
);

ponder.on("AccessRegistry:Requested", async ({ event, context }) => {
  const { accessId, account, role, version, start } = event.args;
  const key = { accessId, account, number: 0 };
  const { currency, agent } = await findTerms(context, event.args);
  await beginConnection(context, key, {
    status: "requested",
    role,
    version,
    currency,
    agent,
    start: BigInt(start),
    isInvited: (await findInvitations(context, key)).includes(role),
    began: eventOrder(event),
    updatedAt: event.block.timestamp,
  });
  await recordActivity(context, event, { kind: "requested", status: "requested", account, role });
});

ponder.on("AccessRegistry:RequestDropped", async ({ event, context }) => {
  const { accessId, account } = event.args;
  const key = { accessId, account, number: 0 };
  const status = decodeStatus(event.args.status);
  const kind = status === "declined" ? "declined" : "cancelled";
  await saveConnection(context, key, { status, phase: "done", updatedAt: event.block.timestamp });
  await recordActivity(context, event, { kind, status, account });
});
