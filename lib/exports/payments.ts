import { formatUnits, getAddress, type Address } from "viem";

import type { ActivityRow } from "@/lib/access/rows";
import { timeCell, type Table } from "@/lib/csv/table";
import type { IndexParams } from "@/lib/indexer/client";
import type { AsJson, Page } from "@/lib/indexer/page";
import type { CurrencyInfo } from "@/lib/money/currency";

const PAGE_SIZE = 1_000;

const HEADER = [
  ...["Time (UTC)", "Kind", "Member", "Role id", "Currency", "Currency address"],
  ...["Paid in", "Change in earnings", "Returned to member", "To recipient", "Recipient"],
  ...["Transaction", "Connection number"],
];

type Row = AsJson<ActivityRow>;

export interface PaymentSources {
  fetchPage(path: string, params: IndexParams): Promise<Page<Row>>;
  getCurrency(address: Address): Promise<CurrencyInfo>;
}

/** Every movement of an access's money that the indexer has, oldest first, in exact amounts. */
export async function tabulatePayments(
  { fetchPage, getCurrency }: PaymentSources,
  accessId: bigint,
): Promise<Table> {
  const payments: Row[] = [];
  for (let hasNext = true; hasNext;) {
    // By id and not by page, so that a payment made meanwhile shifts nothing.
    const params = { only: "payments", pageSize: PAGE_SIZE, before: payments.at(-1)?.id };
    const page = await fetchPage(`accesses/${accessId}/activity`, params);
    payments.push(...page.items);
    hasNext = page.hasNext;
  }

  const addresses = new Set(payments.flatMap(({ currency }) => currency ?? []));
  const currencies = new Map<Address | null, CurrencyInfo>();
  for (const address of addresses) currencies.set(address, await getCurrency(getAddress(address)));

  const rows = payments.reverse().map((row) => {
    const currency = currencies.get(row.currency);
    const amounts = [row.paid, row.earned, row.returned, row.amount].map((amount) =>
      formatUnits(BigInt(amount), currency?.decimals ?? 0),
    );
    return [
      ...[timeCell(BigInt(row.time)), row.kind, row.account && getAddress(row.account), row.role],
      ...[currency?.symbol, currency?.address, ...amounts],
      ...[row.recipient && getAddress(row.recipient), row.transactionHash, row.number],
    ];
  });
  return { header: HEADER, rows };
}
