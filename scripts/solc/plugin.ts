import { createRequire } from "node:module";
import { availableParallelism } from "node:os";

import type { SolidityHooks } from "hardhat/types/hooks";
import type { HardhatPlugin } from "hardhat/types/plugins";

import { mergeOutputs, splitInput } from "./shares.js";

/** Each process parses all the sources again and takes half a gigabyte, so more gain little. */
const MAX_PROCESSES = 4;

const solidity: Partial<SolidityHooks> = {
  // Hardhat's cache is keyed on the config. An absolute path there would tie it to one folder.
  getCompiler: (context, config, next) =>
    next(context, { ...config, path: createRequire(import.meta.url).resolve(config.path!) }),

  async invokeSolc(context, compiler, input, config, next) {
    const shares = splitInput(input, Math.min(availableParallelism(), MAX_PROCESSES));
    return mergeOutputs(
      await Promise.all(shares.map((share) => next(context, compiler, share, config))),
    );
  },
};

/** Finds a compiler whose `path` names a file of an npm package, and runs it on several cores. */
export const npmSolc: HardhatPlugin = {
  id: "latchkey:solc",
  npmPackage: null,
  hookHandlers: { solidity: async () => ({ default: async () => solidity }) },
};
