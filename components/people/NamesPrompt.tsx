"use client";

import type { ReactNode } from "react";

import { SignButton } from "@/components/session/SignButton";
import { Notice } from "@/components/ui/Notice";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useIsSignedIn, useSession } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";

/** Over a seller's list, until they are signed in. */
export function NamesPrompt(): ReactNode {
  const { buyer } = useJobWords();
  const [isKnown, isSignedIn, signing] = [useSession().isSuccess, useIsSignedIn(), useSignIn()];
  if (!isKnown || isSignedIn) return null;
  return (
    <Notice action={<SignButton label="Sign in" size="sm" signing={signing} />}>
      Sign in to see your {buyer}s&apos; names and answers. Your wallet signs a message, which costs
      nothing.
    </Notice>
  );
}
