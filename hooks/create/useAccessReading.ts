import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useNftFacts } from "@/hooks/editor/useNftFacts";
import { useRoleFacts } from "@/hooks/editor/useRoleDrafts";
import { readAccess, type AccessDraft, type AccessReading } from "@/lib/create/access";
import { nftOf } from "@/lib/editor/wrap";

/** The access that a draft stands for, checked against the chain, and its wrapped NFT's URI. */
export function useAccessReading(
  draft: AccessDraft,
): AccessReading & { nftUri: string | undefined } {
  const { contracts } = useDeployment();
  const { account: holder } = useWallet();
  const now = useSteppedTime();
  const facts = useRoleFacts(draft.roles);
  const named = draft.isWrapped ? nftOf(draft.wrap) : undefined;
  const nft = useNftFacts(named);
  return { ...readAccess(draft, { ...facts, contracts, holder, nft, now }), nftUri: nft?.uri };
}
