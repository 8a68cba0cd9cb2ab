"use client";

import { Lock } from "lucide-react";
import type { ReactNode } from "react";

import { SignButton } from "@/components/session/SignButton";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { EmptyState } from "@/components/ui/EmptyState";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import type { Access } from "@/lib/access/types";

/** What the holder's page shows to everyone else. */
export function NotHolder({ access }: { access: Access }): ReactNode {
  const { offer, seller } = useJobWords();
  const { account } = useWallet();
  const [isSignedIn, signing] = [useIsSignedIn(), useSignIn()];
  const holder = <AddressLabel address={access.holder} copy={false} className="text-ink" />;
  if (!account)
    return (
      <ConnectPrompt>
        Its {seller}, {holder}, manages it here.
      </ConnectPrompt>
    );
  return (
    <EmptyState
      icon={Lock}
      title={`Only the ${seller} can manage this access`}
      action={
        <div className="flex flex-wrap justify-center gap-2.5">
          <ButtonLink href={`/access/${access.id}`} variant="secondary">
            See its {offer}s
          </ButtonLink>
          {!isSignedIn && (
            <SignButton label="Sign in as a helper" variant="ghost" signing={signing} />
          )}
        </div>
      }
    >
      It is held by {holder}. If that is you, switch to that account. If you have staked it, claim
      it back from the pool first.
    </EmptyState>
  );
}
