import type { Hex } from "viem";

import type { Contact } from "@/lib/people/people";

/** As many links as one transaction holds. */
export const INVITATIONS_AT_ONCE = 500;
export const MAX_INVITATIONS = 50_000;

export interface Invitee extends Contact {
  /** The list that they came from says that they want no mail. */
  isUnsubscribed?: boolean;
}

/** The secret and the person are in the fragment, which a browser sends to no server. */
export function invitationPath(
  accessId: bigint | string,
  { role, secret, name, email }: Contact & { role: number; secret: Hex },
): string {
  const person = { ...(name && { name }), ...(email && { email }) };
  return `/access/${accessId}?role=${role}#${new URLSearchParams({ invitation: secret, ...person })}`;
}

/** `secret` is empty for a link that is no invitation. */
export function readInvitationFragment(fragment: string): Contact & { secret: string } {
  const params = new URLSearchParams(fragment.replace(/^#/, ""));
  return {
    secret: params.get("invitation") ?? "",
    name: params.get("name") ?? "",
    email: params.get("email") ?? "",
  };
}
