import path from "node:path";

import { createHardhatRuntimeEnvironment } from "hardhat/hre";
import type { HardhatRuntimeEnvironment } from "hardhat/types/hre";

import config from "@/hardhat.config";

interface HardhatOptions {
  /** The folder that holds the compiled contracts. */
  artifacts?: string;
  /** The network of a plugin that opens a connection of its own. */
  network?: string;
}

/** Hardhat, with Ignition's journals in `ignitionFolder` if one is given. */
export function createHardhat(
  ignitionFolder = "ignition",
  { artifacts, network }: HardhatOptions = {},
): Promise<HardhatRuntimeEnvironment> {
  const paths = { ...config.paths, artifacts, ignition: path.resolve(ignitionFolder) };
  return createHardhatRuntimeEnvironment({ ...config, paths }, { network }, process.cwd());
}
