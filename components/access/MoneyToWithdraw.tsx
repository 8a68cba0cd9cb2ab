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
import {
  collectEarnings,
  getCredit,
  getEarnings,
  withdrawCredit,
  withdrawEarnings,
} from "@/lib/access/money";
import { accessTitle } from "@/lib/access/names";
import { readTakings } from "@/lib/access/takings";
import { SETTLE_BATCH_SIZE, type AccessContracts } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";
import { isolate } from "@/lib/text/direction";

const TITLE = "Money to withdraw";

interface Search {
  contracts: AccessContracts;
  account: Address;
  currencies: readonly Address[];
  /** The names of the account's accesses that have earnings, by id. */
  earners: Record<string, string | null>;
  /** The ids of those in which time has released more. */
  due: readonly string[];
}

async function findWithdrawals(client: PublicClient, search: Search): Promise<Withdrawal[]> {
  const { contracts, account, currencies, earners, due } = search;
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
    const { now } = await getChainHead(client);
    const takings = due.includes(id) ? await readTakings(client, { ...ref, now }) : undefined;
    return (await getEarnings(client, ref)).map(({ currency, amount }): Withdrawal => {
      const more = takings?.[currency];
      // More than one transaction can settle is left to the access's own page.
      const accounts = more && more.due.length <= SETTLE_BATCH_SIZE ? more.due : [];
      return {
        id: `settled-${id}-${currency}`,
        source: `Earnings of ${isolate(accessTitle(id, name))}`,
        currency,
        amount: amount + (more && accounts.length > 0 ? more.ready : 0n),
        toCall: (to) =>
          accounts.length > 0
            ? collectEarnings({ ...ref, accounts, currency, to })
            : withdrawEarnings({ ...ref, currency, amount, to }),
      };
    });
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
  const earning = also || !report ? [] : [...report.earnings, ...report.due];
  const due = report?.due.map(({ accessId }) => accessId) ?? [];
  const earners = Object.fromEntries(earning.map((row) => [row.accessId, row.accessName]));
  const query = useChainRead(["withdrawals", account, currencies, earners, due], (client) =>
    findWithdrawals(client, { contracts, account, currencies, earners, due }),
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
