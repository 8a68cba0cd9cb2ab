// One line for each subject: export * from "@/indexer/schema/<subject>";
export * from "@/indexer/schema/access";
export * from "@/indexer/schema/accessSteps";
export * from "@/indexer/schema/backed";
export * from "@/indexer/schema/hex";
export * from "@/indexer/schema/modules";
export * from "@/indexer/schema/staking";
