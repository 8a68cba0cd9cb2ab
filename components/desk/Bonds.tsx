"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { AddBondForm, WithdrawBondForm } from "@/components/desk/BondForms";
import { Amount } from "@/components/ui/Amount";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { QueryState } from "@/components/ui/QueryState";
import { Section } from "@/components/ui/Section";
import { Table } from "@/components/ui/Table";
import { useBalancesReport } from "@/hooks/access/useBalancesReport";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getFreeBond } from "@/lib/access/bonds";
import { sameAddress } from "@/lib/chain/address";

/** An operator's bond in each currency: what is free, and what insures open cases. */
export function Bonds({ account }: { account: Address }): ReactNode {
  const { contracts } = useDeployment();
  const { report, isUnavailable, currencies } = useBalancesReport(account);
  const query = useChainRead(
    ["bonds", account, currencies],
    (client) =>
      Promise.all(
        currencies.map(async (currency) => ({
          currency,
          amount: await getFreeBond(client, { contracts, operator: account, currency }),
        })),
      ),
    { keepPrevious: true },
  );
  const reservedIn = (currency: Address): bigint | undefined =>
    report &&
    BigInt(report.bonds.find((bond) => sameAddress(bond.currency, currency))?.reserved ?? 0);

  return (
    <Section
      title="Bond"
      description="An operator insures each payment from it. What is free can be withdrawn at any time."
      action={
        <DialogButton label="Add to bond">{(close) => <AddBondForm onDone={close} />}</DialogButton>
      }
    >
      <QueryState query={query}>
        {(bonds) => {
          const rows = bonds.filter(({ currency, amount }) => amount > 0n || reservedIn(currency));
          if (rows.length === 0)
            return <EmptyState title="You have no bond">Arbiters need none.</EmptyState>;
          return (
            <Card flush>
              <Table
                label="Bond"
                rows={rows}
                rowKey={({ currency }) => currency}
                columns={[
                  {
                    header: "Free",
                    cell: ({ amount, currency }) => <Amount value={amount} currency={currency} />,
                  },
                  {
                    header: "Reserved",
                    cell: ({ currency }) =>
                      isUnavailable ? (
                        "Unavailable"
                      ) : (
                        <Amount value={reservedIn(currency)} currency={currency} />
                      ),
                  },
                  {
                    header: "Actions",
                    hideHeader: true,
                    align: "right",
                    cell: (bond) =>
                      bond.amount > 0n && (
                        <DialogButton label="Withdraw" title="Withdraw from your bond" size="sm">
                          {(close) => (
                            <WithdrawBondForm account={account} free={bond} onDone={close} />
                          )}
                        </DialogButton>
                      ),
                  },
                ]}
              />
            </Card>
          );
        }}
      </QueryState>
    </Section>
  );
}
