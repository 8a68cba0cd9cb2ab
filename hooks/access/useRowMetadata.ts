import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { getAccess } from "@/lib/access/access";
import type { AccessRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import type { TokenMetadata } from "@/lib/metadata/metadata";

/** A listed access's metadata. The chain is asked only for one that shows a wrapped NFT's. */
export function useRowMetadata({ id, uri }: AsJson<AccessRow>): TokenMetadata | undefined {
  const ref = useAccessRef(BigInt(id));
  const { data } = useChainRead(
    ["wrappedAccess", id],
    !uri && ((client) => getAccess(client, ref)),
    {
      isConstant: true,
    },
  );
  return useMetadata(uri || data?.uri);
}
