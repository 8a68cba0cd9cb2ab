"use client";

import { type ReactNode, useMemo } from "react";
import type { Address } from "viem";

import type { TabProps } from "@/components/access/tab";
import { type NameBook, Names } from "@/hooks/chain/useGivenName";
import { useWallet } from "@/hooks/chain/useWallet";
import { useRights } from "@/hooks/team/useRights";

import type { GuestDetails } from "@/lib/door/schemas";
import { askGate } from "@/lib/http/api";

/** Within this, each address shows with the name that its buyer gave, to those who may know it. */
export function KnownPeople({ access, children }: TabProps & { children: ReactNode }): ReactNode {
  const { account } = useWallet();
  const isAllowed = useRights(access)?.includes("people");
  const book = useMemo(
    () => (isAllowed ? openBook(access.id, account) : undefined),
    [isAllowed, access.id, account],
  );
  return <Names value={book}>{children}</Names>;
}

/** All that one render asks for goes in one request. */
function openBook(accessId: bigint, reader: Address | undefined): NameBook {
  const path = `access/${accessId}/guests` as const;
  let batch: { accounts: Address[]; answer: Promise<GuestDetails> } | undefined;

  function startBatch(): NonNullable<typeof batch> {
    const accounts: Address[] = [];
    const answer = new Promise((resolve) => setTimeout(resolve)).then(() => {
      batch = undefined;
      return askGate(path, "POST", { accounts });
    });
    return { accounts, answer };
  }

  return {
    key: ["gate", path, reader, "name"],
    async lookUp(account) {
      const { accounts, answer } = (batch ??= startBatch());
      accounts.push(account);
      return (await answer).people.find((one) => one.account === account)?.name ?? "";
    },
  };
}
