"use client";

import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";

import { GateState } from "@/components/session/GateState";
import { SignButton } from "@/components/session/SignButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useWallet } from "@/hooks/chain/useWallet";
import { useSession } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import { sameAddress } from "@/lib/chain/address";

interface SignedInProps {
  /** Completes "Sign in to …". */
  purpose: string;
  /** For a place inside a card. */
  compact?: boolean;
  children: ReactNode;
}

const ASSURANCE = "Your wallet signs a message, which costs nothing.";

/** Shows its children once the wallet's current account is signed in, and until then asks for that. */
export function SignedIn({ children, ...prompt }: SignedInProps): ReactNode {
  const { account } = useWallet();
  const session = useSession();
  if (!account) return <ConnectPrompt>Then sign in to {prompt.purpose}.</ConnectPrompt>;
  return (
    <GateState query={session}>
      {(signedIn) =>
        sameAddress(signedIn.account, account) ? children : <Prompt key={account} {...prompt} />
      }
    </GateState>
  );
}

function Prompt({ purpose, compact }: Omit<SignedInProps, "children">): ReactNode {
  const signing = useSignIn();
  const button = <SignButton label="Sign in" signing={signing} />;
  if (!compact) {
    return (
      <EmptyState icon={KeyRound} title={`Sign in to ${purpose}`} action={button}>
        {ASSURANCE}
      </EmptyState>
    );
  }
  return (
    <div className="space-y-4">
      <p className="text-sm text-muted">
        Sign in to {purpose}. {ASSURANCE}
      </p>
      {button}
    </div>
  );
}
