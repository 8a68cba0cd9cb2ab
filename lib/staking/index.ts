export * from "@/lib/staking/demo";
export * from "@/lib/staking/manage";
export * from "@/lib/nfts/nfts";
export * from "@/lib/staking/pools";
export * from "@/lib/staking/positions";
export * from "@/lib/staking/rewards";
export * from "@/lib/staking/stake";
export * from "@/lib/staking/stakerView";
