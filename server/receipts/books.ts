import { and, eq, gte, lte } from "drizzle-orm";
import { type Address, formatUnits, getAddress } from "viem";

import { accessTitle, partName } from "@/lib/access/names";
import { timeCell } from "@/lib/csv/table";
import { toCsv } from "@/lib/csv/toCsv";
import { waitForIndexer } from "@/lib/indexer/wait";
import { type CurrencyInfo, findCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import type { Profile } from "@/lib/people/people";
import { type BookEntry, hasReceipt, listBookEntries } from "@/lib/receipts/entries";
import { FOREVER } from "@/lib/trust/types";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import type { Database } from "@/server/db/open";
import { fromChain, unavailable } from "@/server/http/refusal";
import { readIndex } from "@/server/indexer/indexProxy";
import { people } from "@/server/people/tables";
import { issueReceipts, readBooks } from "@/server/receipts/numbers";
import { receipts } from "@/server/receipts/tables";

const HEADER = [
  ...[
    "Time (UTC)",
    "Kind",
    "Receipt",
    "Amount",
    "Currency",
    "Discount",
    "Access",
    "Item",
    "From (UTC)",
    "Until (UTC)",
  ],
  ...[
    "Buyer",
    "Buyer's tax number",
    "Buyer's account",
    "Paid to",
    "Access id",
    "Currency address",
    "Transaction",
  ],
];

/** All that came into and left an account's accesses between two times, as CSV. */
export async function writeBooks(
  seller: Address,
  range: { from: number; to: number },
): Promise<string> {
  const client = getChainClient();
  await waitForIndexer(client, readIndex).catch((error: unknown) => {
    throw unavailable("The list of payments is not up to date with the chain. Try again.", error);
  });
  const deployment = await nameDeployment();
  await issueReceipts(deployment, seller);
  const entries = listBookEntries(await readBooks(seller, range));
  const issued = await fromDatabase((db) => listIssued(db, deployment, seller, entries));

  const known = getKnownTokens(getDeployment(), getSettings().tokens);
  const currencies = new Map<string | null, CurrencyInfo | undefined>();
  for (const address of new Set(entries.flatMap(({ row }) => row.currency ?? [])))
    currencies.set(
      address,
      await fromChain(findCurrency(client, { address: getAddress(address), known })),
    );

  const rows = entries.map((entry) => {
    const { kind, row, amount } = entry;
    const currency = currencies.get(row.currency);
    const money = (sum: bigint): string => formatUnits(sum, currency?.decimals ?? 0);
    const receipt = hasReceipt(entry) ? issued.get(`${row.id} ${kind}`) : undefined;
    const discount = kind === "payment" && row.lines?.find((line) => line.kind === "discount");
    const times = hasReceipt(entry) ? [row.start, row.end] : [null, null];
    const accounts = [row.account, row.recipient].map((one) => one && getAddress(one));
    return [
      ...[
        timeCell(BigInt(row.time)),
        kind,
        receipt?.number,
        money(amount),
        currency?.symbol ?? "base units",
      ],
      ...[
        discount ? money(-BigInt(discount.amount)) : null,
        accessTitle(row.accessId, row.accessName),
        row.roleName && partName(row.roleName),
      ],
      ...times.map((time) =>
        time === null || BigInt(time) === FOREVER ? null : timeCell(BigInt(time)),
      ),
      ...[receipt?.details?.name ?? receipt?.name, receipt?.details?.taxNumber, ...accounts],
      ...[row.accessId, row.currency && getAddress(row.currency), row.transactionHash],
    ];
  });
  return toCsv(HEADER, rows);
}

interface Issued {
  number: number;
  name: string | null;
  details: Profile | null;
}

async function listIssued(
  db: Database,
  deployment: string,
  seller: Address,
  entries: readonly BookEntry[],
): Promise<Map<string, Issued>> {
  const [first = 0n, last = 0n] = [entries[0], entries.at(-1)].map((entry) =>
    BigInt(entry?.row.id ?? 0),
  );
  const { eventId, kind, number, buyerDetails: details } = receipts;
  const rows = await db
    .select({ eventId, kind, number, details, name: people.name })
    .from(receipts)
    .leftJoin(
      people,
      and(
        eq(people.deployment, receipts.deployment),
        eq(people.accessId, receipts.accessId),
        eq(people.account, receipts.buyer),
      ),
    )
    .where(
      and(
        eq(receipts.deployment, deployment),
        eq(receipts.seller, seller),
        gte(eventId, first),
        lte(eventId, last),
      ),
    );
  return new Map(rows.map((row) => [`${row.eventId} ${row.kind}`, row]));
}
