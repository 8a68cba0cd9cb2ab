"use client";

import type { ReactNode } from "react";

import { ActivityList } from "@/components/access/ActivityList";
import { ConnectionActions } from "@/components/connections/ConnectionActions";
import { ConnectionNotices } from "@/components/connections/ConnectionNotices";
import { ConnectionStanding } from "@/components/connections/ConnectionStanding";
import { RenewalBox } from "@/components/connections/RenewalBox";
import { StatusBadge } from "@/components/connections/StatusBadge";
import { TurnBox } from "@/components/connections/TurnBox";
import { Price } from "@/components/terms/Price";
import { TermsSummary } from "@/components/terms/TermsSummary";
import { Thread } from "@/components/threads/Thread";
import { Disclosure } from "@/components/ui/Disclosure";
import { Loading } from "@/components/ui/Skeleton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { useStandingOrder } from "@/hooks/connections/useStandingOrder";
import { useMoney } from "@/hooks/money/useMoney";
import { useRights } from "@/hooks/team/useRights";
import type { Connection } from "@/lib/access/connection";
import { partName } from "@/lib/access/names";
import { hasBegun, partyOf } from "@/lib/access/standing";
import type { Access, Role } from "@/lib/access/types";
import type { Deed } from "@/lib/connections/deeds";
import { fullStateOf } from "@/lib/connections/fullState";
import { describeEnding } from "@/lib/connections/words";
import { countUnits } from "@/lib/sales/units";
import { formatPurchase } from "@/lib/terms/booking";
import type { Scene } from "@/lib/terms/types";
import { namingFor } from "@/lib/terms/views";
import { formatCount } from "@/lib/text/format";
import { admitsAgent, hasThread, opensThread } from "@/lib/threads/thread";

interface ConnectionPanelProps {
  access: Access;
  connection: Connection;
  /** All of its account's. */
  holdings: readonly Connection[];
}

/** One connection, as the connected wallet's side sees it, with that side's moves. */
export function ConnectionPanel({ access, connection, holdings }: ConnectionPanelProps): ReactNode {
  const { account, number, terms, options, status, asOf } = connection;
  const target = { ...useAccessRef(access.id), account, number };
  const wallet = useWallet();
  const clock = useChainTime() ?? asOf;
  const money = useMoney(terms.currency);
  const timeZone = usePlaceZone();
  const words = useJobWords();
  const isHelper = useRights(access)?.includes("people");
  const order = useStandingOrder(access.id, connection);
  if (!money) return <Loading />;

  const now = clock > asOf ? clock : asOf;
  const viewer = partyOf(wallet.account, { ...connection, holder: access.holder });
  const name = namingFor(terms, viewer, words);
  const scene = { connection, now, viewer, name, words, money, timeZone };
  const state = fullStateOf({ ...target, access, connection, holdings, order: order.data }, now);
  const can = (deed: Deed): boolean => state.can[viewer ?? "anyone"].includes(deed);
  const props = { access, target, scene, state, can };
  const ending = describeEnding(state, words);
  const role = access.roles.find(({ id }) => id === connection.role);
  // A number that is used again keeps the thread of its earlier case.
  const mayHaveMessages = hasThread(connection) || access.roles.some(opensThread);

  return (
    <div className="space-y-6">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <p className="text-xl font-semibold tracking-tight">{partName(role?.name ?? "")}</p>
          <p className="text-sm text-muted">
            <Purchase scene={scene} role={role} />
            {ending && `. ${ending}`}
          </p>
        </div>
        <StatusBadge state={state} />
      </div>
      <ConnectionNotices {...props} />
      <TurnBox scene={scene} state={state} />
      {order.isSuccess && <RenewalBox {...props} />}
      {hasBegun(status) && <ConnectionStanding scene={scene} />}
      <ConnectionActions key={wallet.account} {...props} />
      <div className="space-y-2 border-t pt-4">
        <Disclosure
          summary={viewer === "member" ? "Your terms" : `The terms, as the ${words.buyer} saw them`}
        >
          <TermsSummary terms={terms} options={options} isFungible={connection.isFungible} />
        </Disclosure>
        <Disclosure summary="History" defaultOpen>
          {(viewer || isHelper) &&
          (viewer === "agent" ? admitsAgent(connection) : mayHaveMessages) ? (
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
  scene: { connection, money, words },
  role,
}: {
  scene: Scene;
  role: Role | undefined;
}): ReactNode {
  const { quantity, terms, options, sale } = connection;
  if (!sale?.isEscrowed) {
    return (
      <>
        {quantity > 1 && `${formatCount(quantity, words.place)}: `}
        {options?.plan && role ? (
          <Price terms={connection.hasCurrentTerms ? role.terms : terms} options={options} />
        ) : (
          <Price terms={terms} />
        )}
      </>
    );
  }
  const count = options?.stay ? countUnits(options.stay, sale.duration) : 0;
  return <>{`${formatPurchase(options, quantity, count, words)}: ${money(sale.price)}`}</>;
}
