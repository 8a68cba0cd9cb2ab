"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { MintDemoNfts } from "@/components/staking/stake/MintDemoNfts";
import { NftLookup } from "@/components/staking/stake/NftLookup";
import { StakeSummary } from "@/components/staking/stake/StakeSummary";
import { WalletNfts } from "@/components/staking/stake/WalletNfts";
import { ChangedTermsNotice } from "@/components/ui/ChangedTermsNotice";
import { Disclosure } from "@/components/ui/Disclosure";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useOwnedNfts } from "@/hooks/nfts/useOwnedNfts";
import type { StakeNotes } from "@/hooks/staking/useStakerView";
import type { SeenTerms } from "@/hooks/ui/useSeenTerms";
import { sameAddress } from "@/lib/chain/address";
import type { Call } from "@/lib/chain/call";
import { getNftOwners } from "@/lib/nfts/nfts";
import { formatNftId } from "@/lib/nfts/tokenId";
import { NFTS_PER_CALL } from "@/lib/staking/lots";
import type { Pool } from "@/lib/staking/pools";
import { stakeNfts } from "@/lib/staking/stake";
import { countNfts } from "@/lib/staking/wording";
import { shortAddress } from "@/lib/text/format";
import { inBatches } from "@/lib/tx/batches";

interface StakeFormProps {
  pool: Pool;
  collection: Address;
  account: Address;
  notes: StakeNotes;
  seen: SeenTerms;
}

export function StakeForm({ pool, collection, account, notes, seen }: StakeFormProps): ReactNode {
  const { address } = pool;
  const client = useChainClient();
  const isDemoNft = collection === useDeployment().contracts.DemoNFT;
  const owned = useOwnedNfts(address, collection, account);
  const [typed, setTyped] = useState<readonly bigint[]>([]);
  const [picked, pick] = useState<readonly bigint[]>([]);
  const ids = [...new Set([...typed, ...(owned.data?.ids ?? [])])];
  const selected = ids.filter((id) => picked.includes(id));

  async function add(id: bigint): Promise<string | undefined> {
    const [owner] = await getNftOwners(client, { collection, ids: [id] });
    if (!owner) return `This collection has no ${formatNftId(id)}.`;
    if (sameAddress(owner, address)) return `${formatNftId(id)} is in this pool already.`;
    if (!sameAddress(owner, account)) {
      return `${formatNftId(id)} belongs to ${shortAddress(owner)}, not to this account.`;
    }
    setTyped((list) => [id, ...list]);
    pick((list) => [id, ...list]);
  }

  function describeStakes(): Call[] {
    notes.remember(collection, selected);
    const limits = { maxHold: pool.holdPeriod, maxUnbonding: pool.unbondingPeriod };
    return inBatches(selected, NFTS_PER_CALL).map((batch) =>
      stakeNfts({ address, collection, ids: batch, ...limits }),
    );
  }

  return (
    <>
      <WalletNfts {...{ collection, owned, ids, selected }} onChange={pick} />
      <div className="space-y-2">
        <Disclosure summary="Add an NFT by its number">
          <NftLookup action="Add" onLookUp={add} />
        </Disclosure>
        {isDemoNft && <MintDemoNfts address={collection} isNeeded={owned.data?.balance === 0n} />}
      </div>
      {selected.length > 0 && <StakeSummary pool={pool} count={BigInt(selected.length)} />}
      <ChangedTermsNotice {...seen} />
      {ids.length > 0 && (
        <WriteButton
          id={`stake-${address}-${collection}`}
          label={selected.length > 0 ? `Stake ${countNfts(selected.length)}` : "Stake"}
          doneMessage="Your NFTs are staked"
          call={describeStakes}
          disabledReason={selected.length === 0 ? "Select the NFTs to stake." : seen.problem}
          onSuccess={() => {
            setTyped([]);
            pick([]);
          }}
        />
      )}
    </>
  );
}
