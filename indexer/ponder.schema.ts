// One line for each subject: export * from "@/indexer/schema/<subject>";
export {};
