"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Section } from "@/components/ui/Section";

import { DrawableTokens } from "./DrawableTokens";
import { TokenList } from "./TokenList";

const MINT_ONE = (
  <>
    You own none.{" "}
    <Link href="/backed" className="link">
      Mint one
    </Link>{" "}
    to keep money inside an NFT.
  </>
);

/** The backed NFTs that an account owns, and those that it may draw on. */
export function MyBackedTokens({
  account,
  empty = MINT_ONE,
}: {
  account: Address;
  empty?: ReactNode;
}): ReactNode {
  return (
    <>
      <Section title="Your backed NFTs">
        <TokenList owner={account} empty={<p className="text-sm text-muted">{empty}</p>} />
      </Section>
      <DrawableTokens account={account} />
    </>
  );
}
