export * from "./reads";
export * from "./terms";
export * from "./writes";
