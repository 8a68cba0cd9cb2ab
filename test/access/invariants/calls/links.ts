import * as links from "../books/links";
import { byHolder, onAccess } from "./shapes";
import { typedData } from "./signatures";

const INVITATION = "Invitation(uint256 accessId,address account)";

export function linkCalls({ registry, sign }) {
  const domain = { name: "Latchkey", verifyingContract: registry.address };
  return {
    inviteKeys: (p) => byHolder("inviteKeys", p, [p.role, p.keys], links.inviteKeys),
    revokeKeys: (p) => byHolder("revokeKeys", p, [p.keys], links.revokeKeys),
    claimInvitation: ({ accessId, ...p }) => ({
      ...onAccess("claimInvitation", { accessId, ...p }, [], links.claim),
      sign: async () => [
        accessId,
        await sign(p.key, typedData(INVITATION, domain, { accessId, account: p.signedFor })),
      ],
    }),
  };
}
