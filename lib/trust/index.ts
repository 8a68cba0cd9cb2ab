export { DEPOSIT_PHASES, type DepositTerms } from "@/lib/trust/deposit";
export { getDispute, type Dispute, type DisputeTerms } from "@/lib/trust/disputes";
export * from "@/lib/trust/models";
export type { OneTimeTerms } from "@/lib/trust/oneTime";
export { getCover, OPERATOR_PHASES, type OperatorTerms } from "@/lib/trust/operator";
export { MAX_STAGES, type Stage, type StagesTerms } from "@/lib/trust/stages";
export { getStreamBalance, getStreamTime, type StreamTerms } from "@/lib/trust/stream";
export * from "@/lib/trust/types";
