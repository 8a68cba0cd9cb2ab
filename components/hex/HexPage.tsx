"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import { PageHeader } from "@/components/ui/PageHeader";
import { PageMessage } from "@/components/ui/PageMessage";
import { QueryState } from "@/components/ui/QueryState";
import { Section } from "@/components/ui/Section";
import { Loading } from "@/components/ui/Skeleton";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useHexSettings } from "@/hooks/hex/useHexSettings";
import { sameAddress } from "@/lib/chain/address";

import { EndedStakes } from "./EndedStakes";
import { StakeForm } from "./StakeForm";
import { StakeList } from "./StakeList";

const FeePanel = dynamic(() => import("./FeePanel").then((file) => file.FeePanel), {
  loading: () => <Loading rows={1} />,
});

export function HexPage(): ReactNode {
  const address = useDeployment().contracts.HexTransferable;
  const { account } = useWallet();
  const query = useHexSettings();
  if (!address) {
    return (
      <PageMessage title="No HEX on this network">
        This deployment was made without a HEX contract, so there is nothing to stake here.
      </PageMessage>
    );
  }

  return (
    <>
      <PageHeader
        title="HEX stakes"
        description="A HEX stake is tied to the wallet that opened it. Open it here instead, and it is an NFT that you can give away or sell."
      />
      <QueryState query={query}>
        {(settings) => (
          <div className="grid items-start gap-10 lg:grid-cols-2">
            <StakeForm address={address} settings={settings} />
            <div key={account} className="min-w-0 space-y-10">
              <Section title="Your HEX stakes">
                {account ? (
                  <StakeList address={address} account={account} hexToken={settings.hexToken} />
                ) : (
                  <ConnectPrompt>See, transfer and end your stakes.</ConnectPrompt>
                )}
              </Section>
              {account && <EndedStakes account={account} hexToken={settings.hexToken} />}
              {account &&
                [settings.owner, settings.pendingOwner].some((owner) =>
                  sameAddress(owner, account),
                ) && <FeePanel address={address} account={account} settings={settings} />}
            </div>
          </div>
        )}
      </QueryState>
    </>
  );
}
