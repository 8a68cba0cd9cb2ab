import type { OrderObstacle } from "@/lib/sales/orders";

/** Why an order can't be carried out, as either side reads it. */
export const OBSTACLES: Record<OrderObstacle, { short: string; member: string; other: string }> = {
  balance: {
    short: "Too little in the wallet",
    member: "Your wallet has less than the next renewal costs. Add money, and it renews by itself.",
    other: "The member's wallet has less than the next renewal costs.",
  },
  allowance: {
    short: "Allowance used up",
    member: "Your wallet no longer allows the next renewal to be taken. Set it up again.",
    other: "The member's wallet no longer allows the next renewal to be taken.",
  },
  terms: {
    short: "Has not agreed to the new terms",
    member:
      "The price or the terms have changed. Nothing is taken unless you agree to the new ones.",
    other: "The price or the terms have changed, and the member has not agreed to the new ones.",
  },
};
