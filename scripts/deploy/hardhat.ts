import path from "node:path";

import { createHardhatRuntimeEnvironment } from "hardhat/hre";
import type { HardhatRuntimeEnvironment } from "hardhat/types/hre";

import config from "@/hardhat.config";

/** Hardhat, with Ignition's journals in `ignitionFolder` if one is given. */
export function createHardhat(ignitionFolder = "ignition"): Promise<HardhatRuntimeEnvironment> {
  const paths = { ...config.paths, ignition: path.resolve(ignitionFolder) };
  return createHardhatRuntimeEnvironment({ ...config, paths }, {}, process.cwd());
}
