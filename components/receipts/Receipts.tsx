"use client";

import type { ReactNode } from "react";
import type { Address, Hash } from "viem";

import type { TabProps } from "@/components/access/tab";
import { ProfileForm } from "@/components/people/ProfileForm";
import { ReceiptCard } from "@/components/receipts/ReceiptCard";
import { SignButton } from "@/components/session/SignButton";
import { Button } from "@/components/ui/Button";
import { Disclosure } from "@/components/ui/Disclosure";
import { Notice } from "@/components/ui/Notice";
import { QueryError } from "@/components/ui/QueryError";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { useGateQuery, useGateWrite } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import { sameAddress } from "@/lib/chain/address";
import { askGate } from "@/lib/http/api";
import { BLANK_PROFILE, type Profile } from "@/lib/people/people";
import type { BookEntry } from "@/lib/receipts/entries";

interface ReceiptsProps extends TabProps {
  /** The buyer. */
  account: Address;
  hash: Hash;
  entries: readonly BookEntry[];
}

/** A transaction's receipts. Their sums are public, and their numbers and names are for their parties. */
export function Receipts({ access, account, hash, entries }: ReceiptsProps): ReactNode {
  const [wallet, isSignedIn, signing, words] = [
    useWallet(),
    useIsSignedIn(),
    useSignIn(),
    useJobWords(),
  ];
  const isBuyer = sameAddress(wallet.account, account);
  const isParty = isBuyer || sameAddress(wallet.account, entries[0]?.row.holder);
  const path = `access/${access.id}/receipts/${account}/${hash}` as const;
  const query = useGateQuery(path, isSignedIn && isParty && (() => askGate(path)));
  const issued = query.data?.items;
  const saving = useGateWrite((details: Profile) => askGate(path, "PUT", details), path);
  return (
    <div className="space-y-6">
      <div className="space-y-4 empty:hidden print:hidden">
        {!(isSignedIn && isParty) && (
          <Notice
            action={
              isParty ? (
                <SignButton label="Sign in" size="sm" signing={signing} />
              ) : (
                !wallet.account && (
                  <Button size="sm" onClick={wallet.connect}>
                    Connect
                  </Button>
                )
              )
            }
          >
            The {words.buyer} and the {words.seller} can sign in to see its number and their names.
          </Notice>
        )}
        {query.error && <QueryError error={query.error} onRetry={query.refetch} />}
        {issued?.length === 0 && (
          <Notice>It gets its number within a few minutes, once the payment is final.</Notice>
        )}
      </div>
      {entries.map((entry) => (
        <ReceiptCard
          key={`${entry.row.id} ${entry.kind}`}
          access={access}
          entry={entry}
          issued={issued?.find(({ id, kind }) => id === entry.row.id && kind === entry.kind)}
        />
      ))}
      {isBuyer && issued?.[0] && (
        <div className="print:hidden">
          <Disclosure summary="Your billing details">
            <p className="mb-4 text-sm text-muted">
              They go on this receipt and your later ones from this {words.seller}, who sees them
              too.
            </p>
            <ProfileForm saved={issued[0].buyer ?? BLANK_PROFILE} saving={saving} />
          </Disclosure>
        </div>
      )}
    </div>
  );
}
