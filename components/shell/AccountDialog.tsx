"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useConfig } from "wagmi";
import { disconnect, getConnections } from "wagmi/actions";

import { SignOutButton } from "@/components/session/SignOutButton";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Detail, Details } from "@/components/ui/Details";
import { Dialog } from "@/components/ui/Dialog";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useBalance } from "@/hooks/money/useBalance";
import { useCurrency } from "@/hooks/money/useCurrency";
import { useSafeSession } from "@/hooks/passkeys/useSafeAccount";
import { useSignOut } from "@/hooks/session/useSession";
import { ETH } from "@/lib/chain/call";

export function AccountDialog({
  account,
  onClose,
}: {
  account: Address;
  onClose: () => void;
}): ReactNode {
  const { chain, knownTokens } = useAppConfig();
  const wagmi = useConfig();
  const session = useSafeSession();
  const signOut = useSignOut();

  async function leave(): Promise<void> {
    onClose();
    signOut.mutate();
    for (const { connector } of getConnections(wagmi)) await disconnect(wagmi, { connector });
  }

  return (
    <Dialog open title="Your account" onClose={onClose}>
      <Details>
        <Detail label="Address">
          <AddressLabel address={account} />
        </Detail>
        <Detail label="Network">{chain.name}</Detail>
        {[ETH, ...knownTokens].map((currency) => (
          <Balance key={currency} currency={currency} />
        ))}
      </Details>
      <div className="flex flex-wrap gap-3">
        <ButtonLink href="/me" onClick={onClose}>
          My activity
        </ButtonLink>
        {session && (
          <ButtonLink href="/passkey" variant="secondary" onClick={onClose}>
            Owners and funds
          </ButtonLink>
        )}
        <Button variant="secondary" onClick={leave}>
          Disconnect
        </Button>
        <SignOutButton />
      </div>
    </Dialog>
  );
}

function Balance({ currency }: { currency: Address }): ReactNode {
  const { data: info } = useCurrency(currency);
  const { data: balance } = useBalance(currency);
  if (!info || (currency !== ETH && !balance)) return null;
  return (
    <Detail label={info.name}>
      <Amount value={balance} currency={currency} maxDecimals={4} />
    </Detail>
  );
}
