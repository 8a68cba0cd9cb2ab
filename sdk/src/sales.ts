export { fundCall } from "@/lib/relay/fundCall";
export { cancelSignature, relayCall } from "@/lib/relay/relayCall";
export { signCall } from "@/lib/relay/signCall";
export type { FundingMethod, SignedCall } from "@/lib/relay/types";
export { acceptHandOver, claimHandOver, signHandOver, type HandOver } from "@/lib/sales/handOver";
export type { RoleOptions } from "@/lib/sales/options";
