"use client";

import type { ReactNode } from "react";

import { ActivityList } from "@/components/access/ActivityList";
import { ConnectionActions } from "@/components/connections/ConnectionActions";
import { ConnectionNotices } from "@/components/connections/ConnectionNotices";
import { ConnectionStanding } from "@/components/connections/ConnectionStanding";
import { RenewalBox } from "@/components/connections/RenewalBox";
import { ENDINGS, StatusBadge } from "@/components/connections/StatusBadge";
import { TurnBox } from "@/components/connections/TurnBox";
import { Price } from "@/components/terms/Price";
import { TermsSummary } from "@/components/terms/TermsSummary";
import { Thread } from "@/components/threads/Thread";
import { Disclosure } from "@/components/ui/Disclosure";
import { Loading } from "@/components/ui/Skeleton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { useMoney } from "@/hooks/money/useMoney";
import type { Connection } from "@/lib/access/connection";
import { partName } from "@/lib/access/names";
import { isBooking } from "@/lib/access/options";
import { hasBegun, partyOf } from "@/lib/access/standing";
import type { Access, Role } from "@/lib/access/types";
import { supports } from "@/lib/config/features";
import { countUnits } from "@/lib/sales/units";
import { formatPurchase } from "@/lib/terms/booking";
import type { Scene } from "@/lib/terms/types";
import { namingFor, viewOf } from "@/lib/terms/views";
import { formatCount } from "@/lib/text/format";
import { admitsAgent, hasThread, opensThread } from "@/lib/threads/thread";

interface ConnectionPanelProps {
  access: Access;
  connection: Connection;
}

/** One connection, as the connected wallet's side sees it, with that side's moves. */
export function ConnectionPanel({ access, connection }: ConnectionPanelProps): ReactNode {
  const { account, number, terms, options, status, state, turn, asOf, earlier } = connection;
  const target = { ...useAccessRef(access.id), account, number };
  const wallet = useWallet();
  const clock = useChainTime() ?? asOf;
  const money = useMoney(terms.currency);
  const timeZone = usePlaceZone();
  if (!money) return <Loading />;

  const now = clock > asOf ? clock : asOf;
  const viewer = partyOf(wallet.account, { ...connection, holder: access.holder });
  const scene = { connection, now, viewer, name: namingFor(terms, viewer), money, timeZone };
  const props = { access, target, scene };
  const role = access.roles.find(({ id }) => id === connection.role);
  const isBooked = status === "open" && now < state.start && !earlier;
  // A number that is used again keeps the thread of its earlier case.
  const mayHaveMessages = hasThread(connection) || access.roles.some(opensThread);
  const isRefundDue = status === "refunded" && Boolean(connection.unsettled?.toMember);

  return (
    <div className="space-y-6">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <p className="text-xl font-semibold tracking-tight">{partName(role?.name ?? "")}</p>
          <p className="text-sm text-muted">
            <Purchase scene={scene} role={role} />
            {ENDINGS[status] && !isRefundDue && `. ${ENDINGS[status]}`}
          </p>
        </div>
        <StatusBadge
          status={turn.phase === "disputed" ? "disputed" : isBooked ? "booked" : status}
        />
      </div>
      <ConnectionNotices {...props} />
      <TurnBox scene={scene} />
      {supports(target.contracts, "standingOrders") &&
        viewOf(terms).extension &&
        !isBooking(options) && <RenewalBox {...props} />}
      {hasBegun(status) && <ConnectionStanding scene={scene} />}
      <ConnectionActions key={wallet.account} {...props} />
      <div className="space-y-2 border-t pt-4">
        <Disclosure
          summary={viewer === "member" ? "Your terms" : "The terms, as the member saw them"}
        >
          <TermsSummary terms={terms} options={options} isFungible={connection.isFungible} />
        </Disclosure>
        <Disclosure summary="History" defaultOpen>
          {viewer && (viewer === "agent" ? admitsAgent(connection) : mayHaveMessages) ? (
            <Thread
              key={wallet.account}
              target={target}
              name={scene.name}
              isOpen={hasThread(connection)}
            />
          ) : (
            <ActivityList accessId={access.id} account={account} number={number} />
          )}
        </Disclosure>
      </div>
    </div>
  );
}

/** What was bought, and for how much. */
function Purchase({
  scene: { connection, money },
  role,
}: {
  scene: Scene;
  role: Role | undefined;
}): ReactNode {
  const { quantity, terms, options, sale } = connection;
  if (!sale?.isEscrowed) {
    return (
      <>
        {quantity > 1 && `${formatCount(quantity, "seat")}: `}
        {options?.plan && role ? (
          <Price terms={connection.hasCurrentTerms ? role.terms : terms} options={options} />
        ) : (
          <Price terms={terms} />
        )}
      </>
    );
  }
  const count = options?.stay ? countUnits(options.stay, sale.duration) : 0;
  return <>{`${formatPurchase(options, quantity, count)}: ${money(sale.price)}`}</>;
}
