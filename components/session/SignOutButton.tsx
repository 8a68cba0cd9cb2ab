"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { useSession, useSignOut } from "@/hooks/session/useSession";

/** Shows only while this browser is signed in. */
export function SignOutButton(): ReactNode {
  const account = useSession().data?.account;
  const signOut = useSignOut();
  if (!account) return null;
  return (
    <>
      <Button variant="secondary" busy={signOut.isPending} onClick={() => signOut.mutate()}>
        Sign out
      </Button>
      {signOut.error && (
        <Notice tone="bad" title="You are still signed in" className="w-full">
          {signOut.error.message}
        </Notice>
      )}
    </>
  );
}
