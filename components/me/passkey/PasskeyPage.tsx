"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";
import { useAccount } from "wagmi";

import { MoneyToWithdraw } from "@/components/access/MoneyToWithdraw";
import { OwnersCard } from "@/components/me/passkey/OwnersCard";
import { SafeFundsCard } from "@/components/me/passkey/SafeFundsCard";
import { AddressField } from "@/components/ui/AddressField";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { PageHeader } from "@/components/ui/PageHeader";
import { QueryError } from "@/components/ui/QueryError";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useWallet } from "@/hooks/chain/useWallet";
import { useOpenSafe, useOwners, useSafeSession } from "@/hooks/passkeys/useSafeAccount";
import { readAddress, sameAddress } from "@/lib/chain/address";

/** A passkey account's owners and funds, and the way back in for its second owner. */
export function PasskeyPage(): ReactNode {
  const { account } = useWallet();
  const session = useSafeSession();
  return (
    <div className="mx-auto max-w-2xl space-y-6">
      <PageHeader
        title="Passkey account"
        description="It is a Safe: a contract that each of its owners can use, and nobody else."
      />
      {!account && (
        <ConnectPrompt>
          Use your passkey or, if that is lost, the second owner&apos;s wallet.
        </ConnectPrompt>
      )}
      {account && !session && <Recover owner={account} />}
      {session && (
        <>
          <OwnersCard session={session} />
          <SafeFundsCard safe={session.safe} />
          <MoneyToWithdraw account={session.safe} />
        </>
      )}
    </div>
  );
}

function Recover({ owner }: { owner: Address }): ReactNode {
  const connectorId = useAccount().connector?.id ?? "";
  const [text, setText] = useState("");
  const safe = readAddress(text);
  const owners = useOwners(safe);
  const opening = useOpenSafe(async (address: Address) => ({ safe: address, owner, connectorId }));
  const isOwner = owners.data?.some((one) => sameAddress(one, owner));
  return (
    <Card
      title="Lost the passkey?"
      description="As its second owner, you can do all that the passkey could. Your wallet pays the network's fees."
    >
      <AddressField
        label="The account's address"
        error={isOwner === false && "Your wallet is not an owner of that account."}
        value={text}
        onChange={setText}
      />
      {owners.error && <QueryError error={owners.error} onRetry={owners.refetch} />}
      {opening.error && <Notice tone="bad">{opening.error.message}</Notice>}
      <Button
        busy={opening.isPending}
        disabled={!isOwner}
        onClick={() => safe && opening.mutate(safe)}
      >
        Open the account
      </Button>
    </Card>
  );
}
