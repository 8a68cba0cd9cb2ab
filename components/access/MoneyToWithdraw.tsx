"use client";

import type { ReactNode } from "react";
import type { Address, PublicClient } from "viem";

import { WithdrawalList } from "@/components/access/WithdrawalList";
import type { Withdrawal } from "@/components/access/WithdrawRow";
import { Card } from "@/components/ui/Card";
import { QueryState } from "@/components/ui/QueryState";
import { Section } from "@/components/ui/Section";
import { useBalancesReport } from "@/hooks/access/useBalancesReport";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getCredit, getEarnings, withdrawCredit, withdrawEarnings } from "@/lib/access/money";
import { accessTitle } from "@/lib/access/names";
import type { AccessContracts } from "@/lib/access/types";
import { isolate } from "@/lib/text/direction";

const TITLE = "Money to withdraw";

interface Search {
  contracts: AccessContracts;
  account: Address;
  currencies: readonly Address[];
  /** The names of the account's accesses that have earnings, by id. */
  earners: Record<string, string | null>;
}

async function findWithdrawals(client: PublicClient, search: Search): Promise<Withdrawal[]> {
  const { contracts, account, currencies, earners } = search;
  const credits = currencies.map(async (currency): Promise<Withdrawal[]> => {
    const amount = await getCredit(client, { contracts, account, currency });
    const toCall: Withdrawal["toCall"] = (to) =>
      withdrawCredit({ contracts, currency, amount, to });
    return [
      {
        id: `credit-${currency}`,
        source: "Refunds, fees and commission",
        currency,
        amount,
        toCall,
      },
    ];
  });
  const earnings = Object.entries(earners).map(async ([id, name]) => {
    const ref = { contracts, accessId: BigInt(id) };
    return (await getEarnings(client, ref)).map((sum): Withdrawal => ({
      ...sum,
      id: `settled-${id}-${sum.currency}`,
      source: `Settled earnings of ${isolate(accessTitle(id, name))}`,
      toCall: (to) => withdrawEarnings({ ...ref, ...sum, to }),
    }));
  });
  return (await Promise.all([...credits, ...earnings])).flat().filter(({ amount }) => amount > 0n);
}

interface MoneyToWithdrawProps {
  account: Address;
  /** Makes it a card for one access's page: credits only, hidden while there are none. */
  currencies?: readonly Address[];
}

/** What the registry owes an account. The indexer says where to look, and the chain says how much. */
export function MoneyToWithdraw({ account, currencies: also }: MoneyToWithdrawProps): ReactNode {
  const { contracts } = useDeployment();
  const { report, isUnavailable, currencies } = useBalancesReport(account, also);
  const earning = also ? [] : (report?.earnings ?? []);
  const earners = Object.fromEntries(earning.map((row) => [row.accessId, row.accessName]));
  const query = useChainRead(["withdrawals", account, currencies, earners], (client) =>
    findWithdrawals(client, { contracts, account, currencies, earners }),
  );

  const list = (withdrawals: Withdrawal[]): ReactNode => (
    <WithdrawalList account={account} withdrawals={withdrawals} />
  );
  if (also) return query.data?.length ? <Card title={TITLE}>{list(query.data)}</Card> : null;

  const caveat =
    "Lists are unavailable, so earnings and other tokens may be missing. Each access's own pages still have them.";
  return (
    <Section title={TITLE} description={isUnavailable && caveat}>
      <QueryState query={query}>
        {(withdrawals) => (
          <Card>
            {withdrawals.length > 0 ? (
              list(withdrawals)
            ) : (
              <p className="text-sm text-muted">No money is waiting for you.</p>
            )}
          </Card>
        )}
      </QueryState>
    </Section>
  );
}
