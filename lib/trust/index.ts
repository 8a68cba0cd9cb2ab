export type { DisputeTerms } from "@/lib/trust/disputes";
export * from "@/lib/trust/models";
export type { OneTimeTerms } from "@/lib/trust/oneTime";
export * from "@/lib/trust/types";
