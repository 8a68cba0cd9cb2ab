import type { Address } from "viem";

import type { SentTransaction } from "@/lib/tx/types";

export type WriteProblem =
  | { kind: "notConnected" }
  | { kind: "wrongNetwork"; chainName: string }
  | { kind: "accountChanged"; expected: Address }
  | { kind: "insufficientBalance"; currency: Address; balance: bigint; needed: bigint }
  | { kind: "allowanceLowered"; currency: Address; allowance: bigint; needed: bigint }
  | { kind: "needsApproval"; currency: Address; needed: bigint }
  | { kind: "notRelayed"; reason: string }
  | { kind: "smartWallet" }
  | { kind: "approvalNotVisible" }
  | { kind: "noContract"; address: Address }
  | { kind: "alreadyPending" }
  | { kind: "cancelled" }
  | { kind: "replaced" }
  | { kind: "overtaken" }
  | { kind: "dropped"; sent: SentTransaction }
  | { kind: "reverted" }
  | { kind: "outcomeUnknown" };

/** A write that stopped for a reason of the wallet's or the network's, not a contract's. */
export class WriteError extends Error {
  override name = "WriteError";

  constructor(
    readonly problem: WriteProblem,
    options?: ErrorOptions,
  ) {
    super(`The write stopped: ${problem.kind}`, options);
  }
}
