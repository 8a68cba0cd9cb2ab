import type { Address, Hex } from "viem";

import { useFragment } from "@/hooks/browser/useFragment";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { Call } from "@/lib/chain/call";
import { supports } from "@/lib/config/features";
import { readInvitationFragment } from "@/lib/invitations/invitations";
import type { Contact } from "@/lib/people/people";
import type { InvitationLinkState } from "@/lib/sales/invitationLinks";

export interface OpenedLink {
  /** Undefined if the page's address holds no invitation, and while that is being read. */
  state: InvitationLinkState | undefined;
  isLoading: boolean;
  /** Whom it was made for. */
  person: Contact;
  /** Gives `account` the link's invitation. */
  claim: (account: Address) => Promise<Call>;
}

/** The invitation that the page was opened with. Its code loads only if there is one. */
export function useInvitationLink(accessId: bigint): OpenedLink {
  const { chainId, contracts } = useDeployment();
  const { secret: text, ...person } = readInvitationFragment(useFragment());
  const [secret, ref] = [text as Hex, { contracts, accessId }];
  const { data: state, isLoading } = useChainRead(
    ["invitationLink", accessId, secret],
    text !== "" &&
      (async (client): Promise<InvitationLinkState | undefined> => {
        const { getInvitationLinks, keyOfSecret } = await import("@/lib/sales/invitationLinks");
        const key = keyOfSecret(secret);
        if (!key || !supports(contracts, "invitationLinks")) return { status: "unknown" };
        return (await getInvitationLinks(client, { ...ref, keys: [key] }))[0];
      }),
  );

  async function claim(account: Address): Promise<Call> {
    const { claimInvitationLink } = await import("@/lib/sales/invitationLinks");
    return claimInvitationLink({ ...ref, chainId, secret, account });
  }

  return { state, isLoading, person, claim };
}
