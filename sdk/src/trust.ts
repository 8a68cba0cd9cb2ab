export { DEPOSIT_PHASES, type DepositTerms } from "@/lib/trust/deposit";
export { getDispute, type Dispute, type DisputeTerms } from "@/lib/trust/disputes";
export { decodeTerms, encodeTerms, type CustomTerms, type Terms } from "@/lib/trust/models";
export type { OneTimeTerms } from "@/lib/trust/oneTime";
export { getCover, OPERATOR_PHASES, type OperatorTerms } from "@/lib/trust/operator";
export type { Stage, StagesTerms } from "@/lib/trust/stages";
export { getStreamBalance, getStreamTime, type StreamTerms } from "@/lib/trust/stream";
export {
  ACTIONS as CONNECTION_ACTIONS,
  FOREVER,
  type ConnectionState,
  type Move,
  type Party,
  type RawTerms,
  type Turn,
} from "@/lib/trust/types";
