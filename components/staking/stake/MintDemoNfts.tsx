"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { Disclosure } from "@/components/ui/Disclosure";
import { Select } from "@/components/ui/Select";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { ETH } from "@/lib/chain/call";
import { getDemoNftPrice, mintDemoNfts } from "@/lib/staking/demo";
import { countNfts } from "@/lib/staking/wording";

const COUNTS = Array.from({ length: 10 }, (_, index) => ({
  value: index + 1,
  label: String(index + 1),
}));

interface MintDemoNftsProps {
  address: Address;
  /** Unfolds it, for a wallet that has nothing to stake. */
  isNeeded: boolean;
}

export function MintDemoNfts({ address, isNeeded }: MintDemoNftsProps): ReactNode {
  const [count, setCount] = useState(3);
  const quantity = BigInt(count);
  const { data: price } = useChainRead(
    ["demoNftPrice", address],
    (client) => getDemoNftPrice(client, { address }),
    { isConstant: true },
  );

  return (
    <Disclosure summary="Mint some to try it" defaultOpen={isNeeded}>
      <div className="flex flex-wrap items-start gap-3">
        <Select
          label="How many"
          className="w-24"
          options={COUNTS}
          value={count}
          onChange={setCount}
        />
        <WriteButton
          id="mint-demo-nfts"
          variant="secondary"
          className="mt-6.5"
          label={`Mint ${countNfts(count)}`}
          doneMessage="The NFTs are in your wallet"
          call={price !== undefined && mintDemoNfts({ address, quantity, price })}
        >
          <span>
            Mint for <Amount value={price && price * quantity} currency={ETH} />
          </span>
        </WriteButton>
      </div>
    </Disclosure>
  );
}
