"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { ConnectionPanel } from "@/components/connections/ConnectionPanel";
import { Card } from "@/components/ui/Card";
import { QueryState } from "@/components/ui/QueryState";
import { useHoldings } from "@/hooks/access/useHoldings";
import { useJobWords } from "@/hooks/access/useJobWords";
import type { Connection } from "@/lib/access/connection";
import { connectionTitle } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";

interface ConnectionCardsProps {
  access: Access;
  account: Address;
  /** Speaks to the member. */
  isMine?: boolean;
  /** The number of the one to put on top. */
  first?: number;
  description?: ReactNode;
  actionFor?: (connection: Connection) => ReactNode;
}

/** A card for each of an account's connections. */
export function ConnectionCards(props: ConnectionCardsProps): ReactNode {
  const { access, account, isMine, first = 0, description, actionFor } = props;
  const words = useJobWords();
  const whose = isMine ? "Your" : `A ${words.buyer}'s`;
  const none = (
    <Card title={`${whose} ${words.purchase}`} description={description}>
      <p className="text-sm text-muted">This account has never joined or asked to.</p>
    </Card>
  );
  return (
    <div className="min-w-0 space-y-6">
      <QueryState query={useHoldings(access.id, account)} empty={none}>
        {(holdings) =>
          [
            ...holdings.filter(({ number }) => number === first),
            ...holdings.filter(({ number }) => number !== first),
          ].map((connection) => (
            <Card
              key={connection.number}
              title={`${whose} ${holdings.length > 1 ? connectionTitle(connection.number, words) : words.purchase}`}
              description={description}
              action={actionFor?.(connection)}
            >
              <ConnectionPanel access={access} connection={connection} holdings={holdings} />
            </Card>
          ))
        }
      </QueryState>
    </div>
  );
}
