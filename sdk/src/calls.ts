export type { ChainReader } from "@/lib/chain/reader";
export {
  getCurrency,
  getCurrencyBalance,
  NotATokenError,
  type CurrencyInfo,
} from "@/lib/money/currency";
export { explainError } from "@/lib/errors/explainError";
export type { Listing } from "@/lib/indexer/page";
export { inBatches } from "@/lib/tx/batches";
export { describeCall, ETH, type Call, type Permit } from "@/lib/chain/call";
export { send, sendAgain, sendAll } from "@/lib/tx/send";
export type { Progress } from "@/lib/tx/types";
export { WriteError, type WriteProblem } from "@/lib/tx/writeError";
