"use client";

import { TicketCheck, TicketX } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { Address } from "viem";

import { AccessGuard } from "@/components/access/AccessGuard";
import { SubpageHeader } from "@/components/access/SubpageHeader";
import { TakeBackButton } from "@/components/events/TakeBackButton";
import { TicketFacts } from "@/components/events/TicketFacts";
import { PasskeyButtons } from "@/components/passkeys/PasskeyButtons";
import { AnswerFields } from "@/components/questions/AnswerFields";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useHoldings } from "@/hooks/access/useHoldings";
import { Words } from "@/hooks/access/useJobWords";
import { useFragment } from "@/hooks/browser/useFragment";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useLinkStates } from "@/hooks/events/useLinks";
import { useQuestionnaire } from "@/hooks/questions/useQuestionnaire";
import type { Connection } from "@/lib/access/connection";
import { findFreeNumber } from "@/lib/access/seats";
import { type Access, MAX_CONNECTIONS } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import type { Call } from "@/lib/chain/call";
import {
  claimTicket,
  isLinkSigned,
  isLinkTo,
  type LinkState,
  readTicketLink,
  type TicketLink,
} from "@/lib/events/link";
import { EVENT_WORDS } from "@/lib/events/words";

/** Where a ticket's link leads. */
export function ClaimPage({ accessId }: { accessId: bigint }): ReactNode {
  const { chainId, contracts } = useDeployment();
  const text = useFragment();
  const link = useMemo(
    () => readTicketLink(text, { chainId, accessId }),
    [text, chainId, accessId],
  );
  const isSigned = useChainRead(
    ["isLinkSigned", accessId, text],
    link && ((client) => isLinkSigned(client, { contracts, link })),
    { isConstant: true },
  );
  const broken = (
    <EmptyState icon={TicketX} title="This link is not whole">
      Part of it was lost on the way. Ask the sender to copy it again, or for a new one.
    </EmptyState>
  );

  return (
    <Words value={EVENT_WORDS}>
      <AccessGuard accessId={accessId}>
        {(access) => (
          <div className="mx-auto max-w-xl">
            <SubpageHeader access={access} title="A ticket for you" />
            {link ? (
              <QueryState query={isSigned}>
                {(isWhole) => (isWhole ? <Claim key={text} access={access} link={link} /> : broken)}
              </QueryState>
            ) : (
              broken
            )}
          </div>
        )}
      </AccessGuard>
    </Words>
  );
}

interface ClaimProps {
  access: Access;
  link: TicketLink;
}

function Claim({ access, link }: ClaimProps): ReactNode {
  const { account } = useWallet();
  const states = useLinkStates([link]);
  const givers = useHoldings(access.id, link.giver);
  const mine = useHoldings(access.id, account).data;
  const isGiver = sameAddress(account, link.giver);
  const hasIt =
    !isGiver &&
    mine?.some(
      ({ status, sale }) => status === "open" && sale?.serial === link.handOver.message.serial,
    );

  function show(state: LinkState | undefined, ticket: Connection | undefined): ReactNode {
    if (state === "claimed" && hasIt) {
      return (
        <EmptyState
          icon={TicketCheck}
          title="The ticket is yours"
          action={<ButtonLink href={`/access/${access.id}/tickets`}>Show pass</ButtonLink>}
        />
      );
    }
    if (state === "open" && ticket) return <Offered {...{ access, link, ticket, mine, isGiver }} />;
    const [title, text] = ENDS[state ?? "open"];
    return (
      <EmptyState icon={TicketX} title={title}>
        {text}
      </EmptyState>
    );
  }

  return (
    <QueryState query={states}>
      {([state]) => (
        <QueryState query={givers}>
          {(held) =>
            show(
              state,
              held.find((one) => isLinkTo(link, one)),
            )
          }
        </QueryState>
      )}
    </QueryState>
  );
}

/** Why a link gives no ticket. */
const ENDS: Record<LinkState, [title: string, text: string]> = {
  claimed: [
    "This ticket has been claimed",
    "A link works once. If you claimed it, connect the same wallet.",
  ],
  withdrawn: ["The sender took this ticket back", "Ask them for a new link."],
  open: [
    "The sender no longer has this ticket",
    "It was refunded or sent to someone else, or the event is over.",
  ],
};

interface OfferedProps extends ClaimProps {
  ticket: Connection;
  /** The wallet's connections. */
  mine: readonly Connection[] | undefined;
  isGiver: boolean;
}

function Offered({ access, link, ticket, mine, isGiver }: OfferedProps): ReactNode {
  const { contracts } = useDeployment();
  const { account, connect } = useWallet();
  const answers = useQuestionnaire(access.id);
  const number = mine && findFreeNumber({ contracts, holdings: mine });
  const noNumber = mine
    ? `One account can have ${MAX_CONNECTIONS} connections to an access.`
    : "Checking your account.";

  async function claim(receiver: Address): Promise<Call> {
    await answers.save(number ?? 0);
    return claimTicket({ contracts, link, receiver, number });
  }

  return (
    <Card>
      <Details>
        <TicketFacts access={access} role={ticket.role} />
        <Detail label="From">
          <AddressLabel address={link.giver} />
        </Detail>
      </Details>
      {isGiver ? (
        <Notice title="This is your own link" action={<TakeBackButton link={link} />}>
          Nobody has claimed it yet.
        </Notice>
      ) : (
        <form className="space-y-5">
          <AnswerFields form={answers} />
          {account ? (
            <WriteButton
              type="submit"
              size="lg"
              fullWidth
              id={`claim-${access.id}`}
              label="Claim the ticket"
              doneMessage="The ticket is yours"
              call={claim}
              disabledReason={number === undefined ? noNumber : answers.fault}
            />
          ) : (
            <div className="flex flex-col gap-3">
              <Button size="lg" fullWidth onClick={connect}>
                Connect to claim
              </Button>
              <PasskeyButtons />
            </div>
          )}
          <p className="text-center text-[13px] text-muted">
            It is paid for. Any refund for it comes to you.
          </p>
        </form>
      )}
    </Card>
  );
}
