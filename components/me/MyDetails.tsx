"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { MyData } from "@/components/me/MyData";
import { NoticeCards } from "@/components/notices/NoticeCards";
import { ProfileCard } from "@/components/people/ProfileCard";
import { BooksCard } from "@/components/receipts/BooksCard";
import { SignedIn } from "@/components/session/SignedIn";
import { MyApps } from "@/components/signin/MyApps";
import { MyTeams } from "@/components/team/MyTeams";
import { Section } from "@/components/ui/Section";

/** All of `/me` that the server keeps, behind one sign-in. */
export function MyDetails({ account }: { account: Address }): ReactNode {
  return (
    <Section
      id="notices"
      title="Notices and details"
      description="Silence moves money here. Hear of each deadline, payment and message in time."
    >
      <SignedIn purpose="set up notices, your profile and your books">
        <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
          <div className="space-y-6">
            <NoticeCards />
            <MyTeams />
            <MyApps />
            <MyData account={account} />
          </div>
          <div id="profile" className="space-y-6">
            <ProfileCard />
            <BooksCard />
          </div>
        </div>
      </SignedIn>
    </Section>
  );
}
