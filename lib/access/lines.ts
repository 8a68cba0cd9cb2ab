/** One line of what a payment is made of. A discount or a credit is negative. */
export interface Line {
  kind: "item" | "discount" | "credit" | "deposit";
  /** How many seats, nights or slots an item is. */
  count: number;
  amount: bigint;
}

/** A sale's lines, which add up to `paid`. `price` is what its items cost after any discount. */
export function linesOfSale(
  items: readonly Line[],
  { price, deposit, paid }: Record<"price" | "deposit" | "paid", bigint>,
): Line[] {
  const listed = items.reduce((sum, { amount }) => sum + amount, 0n);
  const others: Line[] = [
    { kind: "discount", count: 1, amount: price - listed },
    { kind: "credit", count: 1, amount: paid - deposit - price },
    { kind: "deposit", count: 1, amount: deposit },
  ];
  return [...items, ...others.filter(({ amount }) => amount !== 0n)];
}
