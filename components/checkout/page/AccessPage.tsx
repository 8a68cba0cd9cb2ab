"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import type { Address } from "viem";

import { onDemand, type TabProps } from "@/components/access/tab";
import { JoinSection } from "@/components/checkout/JoinSection";
import { AccessHeader } from "@/components/checkout/page/AccessHeader";
import { Gallery } from "@/components/checkout/page/Gallery";
import { MemberLookup } from "@/components/checkout/page/MemberLookup";
import type { Addition } from "@/components/checkout/page/MoreRoles";
import { ReturnNotice } from "@/components/checkout/page/ReturnNotice";
import { Stills, type StillsProps } from "@/components/checkout/page/Stills";
import { JobGuard } from "@/components/jobs/JobGuard";
import { ReportButton } from "@/components/moderation/ReportButton";
import { QueryError } from "@/components/ui/QueryError";
import { Section } from "@/components/ui/Section";
import { Loading } from "@/components/ui/Skeleton";
import { useHoldings } from "@/hooks/access/useHoldings";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { useInvitationLink } from "@/hooks/invitations/useInvitationLink";
import { useAbout } from "@/hooks/people/useAbout";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { hasBegun } from "@/lib/access/standing";
import type { Access } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { isOutage } from "@/lib/chain/rpcFailure";

const Membership = dynamic(
  () => import("@/components/checkout/page/Membership").then((file) => file.Membership),
  { loading: () => <Loading rows={4} /> },
);

const AnswersCard = dynamic(
  () => import("@/components/questions/AnswersCard").then((file) => file.AnswersCard),
  // Without this, the whole page would wait for it in the middle of a checkout.
  { loading: () => null },
);

const BoundNotice = dynamic(() =>
  import("@/components/checkout/page/BoundNotice").then((file) => file.BoundNotice),
);

const WayOut = onDemand(async () => (await import("@/components/checkout/page/WayOut")).WayOut);
const PostList = onDemand(async () => (await import("@/components/posts/PostList")).PostList);

export interface AccessPageProps {
  accessId: bigint;
  /** Shows this account's connections in place of the wallet's own. */
  member?: Address;
  /** Which connection comes first. */
  number?: number;
  stills?: StillsProps;
}

export function AccessPage({ accessId, member, number, stills }: AccessPageProps): ReactNode {
  return (
    <JobGuard
      accessId={accessId}
      loading={<Stills {...stills} />}
      unserved={(access) => <WayOut access={access} member={member} number={number} />}
    >
      {(access) => (
        <div className="space-y-10">
          <AccessHeader access={access} />
          <Gallery access={access} />
          {access.wrapped && access.connections + access.unsettled > 0 && (
            <BoundNotice access={access} />
          )}
          <ReturnNotice accessId={accessId} />
          <Body {...{ access, member, number, stills }} />
          <Posts access={access} />
          <MemberLookup key={member} accessId={accessId} />
          <ReportButton kind="access" id={`${accessId}`} />
        </div>
      )}
    </JobGuard>
  );
}

function Posts({ access }: TabProps): ReactNode {
  return (
    useAbout(access)?.hasPosts && (
      <Section title="Posts">
        <PostList access={access} />
      </Section>
    )
  );
}

type BodyProps = Omit<AccessPageProps, "accessId"> & { access: Access };

function Body({ access, member, number, stills }: BodyProps): ReactNode {
  const { account, isLoading } = useWallet();
  const words = useJobWords();
  const isSignedIn = useIsSignedIn();
  const query = useHoldings(access.id, account);
  const isInvited = useInvitationLink(access.id).state?.status === "open";
  const [addition, setAddition] = useState<Addition>();
  // Only the first load waits, so that connecting a wallet keeps what was entered in the checkout.
  const [isReady, setReady] = useState(false);
  if (!isReady && !isLoading && !query.isLoading) setReady(true);

  const holdings = query.data ?? [];
  const open = holdings.filter(({ status }) => status === "open");
  // A member's checkout closes once it has done its work, so that a second click buys nothing.
  const standing = [account, ...open.map((one) => `${one.number}:${one.role}`)].join();
  const [seen, setSeen] = useState(standing);
  if (seen !== standing) {
    setSeen(standing);
    setAddition(undefined);
  }

  if (!isReady) return <Stills roles={stills?.roles} />;
  if (member && !sameAddress(member, account))
    return <Membership access={access} account={member} first={number} />;

  const isMember = account && holdings.some(({ status }) => hasBegun(status));
  const leaving = open.find((one) => one.number === addition?.leaving);
  const hasCheckout =
    open.length === 0 || addition || isInvited || holdings[0]?.status === "requested";
  const occasion = open.length > 0 ? "more" : isMember ? "again" : "first";
  const title = leaving ? `Change ${words.offer}` : words.checkout[occasion];

  return (
    <>
      {query.error && !isOutage(query.error) && (
        <QueryError error={query.error} onRetry={query.refetch} />
      )}
      {isMember && (
        <Membership access={access} account={account} first={number} onAdd={setAddition} />
      )}
      {hasCheckout && (
        <Section id="join" title={title}>
          <JoinSection access={access} holdings={holdings} leaving={leaving} />
        </Section>
      )}
      {account && isSignedIn && !isMember && (
        <AnswersCard accessId={access.id} account={account} open={[]} isQuiet />
      )}
    </>
  );
}
