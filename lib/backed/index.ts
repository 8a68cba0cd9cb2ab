export * from "./inspect";
export * from "./reads";
export * from "./writes";
