"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Section } from "@/components/ui/Section";

import { DrawableTokens } from "./DrawableTokens";
import { TokenList } from "./TokenList";

/** The backed NFTs that an account owns, and those that it may draw on. */
export function MyBackedTokens({ account }: { account: Address }): ReactNode {
  return (
    <>
      <Section title="Your backed NFTs">
        <TokenList
          owner={account}
          empty={
            <p className="text-sm text-muted">
              You own none.{" "}
              <Link href="/backed" className="link">
                Mint one
              </Link>{" "}
              to keep money inside an NFT.
            </p>
          }
        />
      </Section>
      <DrawableTokens account={account} />
    </>
  );
}
