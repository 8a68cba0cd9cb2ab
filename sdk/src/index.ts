// Every name in these files is public for good: see docs/compatibility.md.
export * from "./abis";
export * from "./access";
export * from "./addresses";
export * from "./backed";
export * from "./calls";
export * from "./gate";
export * from "./hex";
export * from "./modules";
export * from "./sales";
export * from "./staking";
export * from "./trust";
