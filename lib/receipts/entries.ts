// An access's history as an accountant reads it. Receipts and the books both come from here.
import type { ActivityKind, ActivityRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";

type Row = AsJson<ActivityRow>;

export interface BookEntry {
  kind: "payment" | "refund" | "fee" | "withdrawal" | "paid in" | "cover";
  /** The first event that it comes from. Its id is the entry's. */
  row: Row;
  /** What it added to the money that the registry holds for the access, or took from it. */
  amount: bigint;
  /** For a payment: the fees on top, which `amount` includes. */
  fees: Row[];
}

/** The kinds of event whose `amount` goes to a third party. */
const FEES: readonly ActivityKind[] = ["feeAdded", "feeDeducted", "agentPaid"];

const isAbout = (a: Row, b: Row): boolean =>
  a.transactionHash === b.transactionHash && a.account === b.account && a.number === b.number;

export function hasReceipt({ kind }: BookEntry): boolean {
  return kind === "payment" || kind === "refund";
}

/** Expects whole transactions, oldest first. AccessEvents.sol gives the order within one. */
export function listBookEntries(rows: readonly Row[]): BookEntry[] {
  return [...Map.groupBy(rows, (row) => `${row.transactionHash} ${row.accessId}`).values()]
    .flatMap(entriesOf)
    .filter(({ amount }) => amount !== 0n)
    .sort((a, b) => (BigInt(a.row.id) < BigInt(b.row.id) ? -1 : Number(a.row.id !== b.row.id)));
}

function entriesOf(rows: readonly Row[]): BookEntry[] {
  const entries: BookEntry[] = [];
  /** Fees on top come before their payment. Before any other step, they are held ones being paid out. */
  let ahead: Row[] = [];
  for (const given of rows) {
    // A custom model can pay its agent before any event has named the currency.
    const row = {
      ...given,
      currency:
        given.currency ?? rows.find((one) => one.currency && isAbout(one, given))?.currency ?? null,
    };
    const [amount, returned, earned] = [
      BigInt(row.amount),
      BigInt(row.returned),
      BigInt(row.earned),
    ];
    const add = (kind: BookEntry["kind"], sum: bigint, fees: Row[] = []): number =>
      entries.push({ kind, row, amount: sum, fees });
    const last = (kind: BookEntry["kind"]): BookEntry | undefined =>
      entries.findLast(
        (one) => one.kind === kind && isAbout(one.row, row) && one.row.currency === row.currency,
      );

    if (FEES.includes(row.kind)) add("fee", -amount);
    if (row.kind === "feeAdded") ahead.push(row);
    if (row.kind === "earningsWithdrawn") add("withdrawal", -amount);
    if (row.kind === "earningsAdded") add("paid in", earned);
    if (row.kind === "join" || row.paid !== "0") {
      const fees = ahead.filter((fee) => isAbout(fee, row));
      add(
        "payment",
        fees.reduce((sum, fee) => sum + BigInt(fee.amount), BigInt(row.paid)),
        fees,
      );
    }
    const paying = row.kind === "feesHeld" && last("payment");
    if (paying) {
      paying.fees.push(row);
      paying.amount += amount;
    }
    // What cover pays a member comes from the operator's bond, and is none of the holder's money.
    if (row.kind === "coverPaid") add("cover", earned);
    else if (returned > 0n) {
      // A removal pays out of what is held and out of earnings, and is one refund.
      const refund = last("refund");
      if (refund) refund.amount -= returned;
      else add("refund", -returned);
    }
    if (row.status !== null) ahead = [];
  }
  return entries;
}
