"use client";

import type { ReactNode } from "react";

import { Listings } from "@/components/browse/Listings";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { JOBS } from "@/lib/jobs/jobs";

export function HomePage(): ReactNode {
  return (
    <div className="space-y-10 sm:space-y-12">
      <div className="max-w-3xl space-y-4 sm:pt-4">
        <h1 className="text-3xl font-semibold tracking-tight text-balance sm:text-5xl">
          Book, subscribe or sell, with no middleman
        </h1>
        <p className="max-w-2xl text-lg text-pretty text-muted">
          Stays, tickets, subscriptions and work, paid in crypto such as USDC or ETH. The seller
          sets the terms, and a contract guards the money for both sides.
        </p>
        <nav aria-label="Start selling" className="grid grid-cols-2 gap-2 pt-2 sm:flex">
          {JOBS.map(({ name, form, invitation }) => (
            <ButtonLink key={name} href={`/access/new?template=${form}`} variant="secondary">
              {invitation}
            </ButtonLink>
          ))}
        </nav>
      </div>
      <Listings />
    </div>
  );
}
