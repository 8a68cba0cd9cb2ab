"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

import { useOwners, useSafeSession } from "@/hooks/passkeys/useSafeAccount";

/** Asks a passkey's owner for a second owner, until there is one. */
export function SecondOwnerBanner(): ReactNode {
  const session = useSafeSession();
  const owners = useOwners(session && "passkey" in session ? session.safe : undefined).data;
  if (usePathname() === "/passkey" || owners?.length !== 1) return null;
  return (
    <aside
      aria-label="Your passkey"
      className="border-b bg-warn-soft text-sm text-warn print:hidden"
    >
      <p className="page-width py-2.5">
        Your passkey works on this site only.{" "}
        <Link href="/passkey" prefetch={false} className="font-medium underline underline-offset-2">
          Add a second owner
        </Link>{" "}
        before this account holds money.
      </p>
    </aside>
  );
}
