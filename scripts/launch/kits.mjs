// A command installs the smallest of three kits that it can run on. Each holds the one before.
import { existsSync } from "node:fs";
import path from "node:path";

/** @typedef {"server" | "demo" | "all"} Kit */

/** The dev dependencies in the demo's kit: a local chain, and what is deployed to it. */
export const DEMO_TOOLS = [
  "@nomicfoundation/hardhat-toolbox-viem",
  "@openzeppelin/contracts",
  "@safe-global/safe-contracts",
  "@safe-global/safe-passkey",
  "erc721a",
  "hardhat",
  "solc",
];

const SERVER_COMMANDS = ["scripts/serve", "scripts/build"];
const DEMO_COMMANDS = ["scripts/start", "scripts/reload"];

/**
 * The kit for a command, or a larger one that is there already, since npm would remove the rest.
 * @returns {Kit}
 */
export function chooseKit(root, command) {
  const has = (name) => existsSync(path.join(root, "node_modules", name));
  if (has("eslint")) return "all";
  if (SERVER_COMMANDS.includes(command)) return has("hardhat") ? "demo" : "server";
  return DEMO_COMMANDS.includes(command) ? "demo" : "all";
}
