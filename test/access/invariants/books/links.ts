// Invitations by link. `access.links` has each key's role, and whether it has been claimed.
import { liveRole } from "./accesses";
import { need } from "./ledger";

export function inviteKeys(_, access, { role, keys }) {
  liveRole(access, role);
  for (const key of keys) {
    need(!access.links[key]?.isClaimed, "the link was claimed", "InvitationClaimed");
    access.links[key] = { role };
  }
}

export function revokeKeys(_, access, { keys }) {
  for (const key of keys) if (!access.links[key]?.isClaimed) delete access.links[key];
}

export function claim(_, access, { from, key, signedFor }) {
  const link = access.links[key];
  need(access.holder && link && signedFor === from, "the link is unknown");
  need(!link.isClaimed, "the link was claimed", "InvitationClaimed");
  link.isClaimed = true;
  (access.invitations[from] ??= {})[link.role] = true;
}
