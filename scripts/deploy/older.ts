// A journal may hold contracts from an earlier version of the sources. They can't be upgraded, and
// today's parts must never be linked to them.
import { existsSync, globSync, readFileSync } from "node:fs";
import path from "node:path";

import type { IgnitionModule } from "@nomicfoundation/ignition-core";
import type { Artifact } from "hardhat/types/artifacts";
import type { HardhatRuntimeEnvironment } from "hardhat/types/hre";

import type { Deployment } from "@/lib/config/deployment";
import { listAddresses } from "@/scripts/deploy/deployModule";
import { withoutMetadata } from "@/scripts/generate/bytecode";
import { CommandError } from "@/scripts/stack/errors";
import { readDeploymentFile } from "@/server/config/deployment";

const ADVICE = "To deploy today's contracts, give a new --ignition folder and a new --out file.";

/** The journal's deployment, if it was made from other sources. It throws if that is unfinished. */
export async function readOlderDeployment(
  hre: HardhatRuntimeEnvironment,
  { journal, file }: { journal: string; file: string },
): Promise<Deployment | undefined> {
  if (!(await holdsOtherCode(hre, journal))) return undefined;

  const problem = `${journal} holds another version of the contracts`;
  const older = existsSync(file) ? readDeploymentFile(file) : undefined;
  if (!older || !listAddresses(journal).includes(older.contracts.AccessRegistry)) {
    throw new CommandError(
      `${problem}, and ${file} does not list them. Finish it from the commit that began it. ${ADVICE}`,
    );
  }
  console.log(`${problem}, which stay as they are. ${ADVICE}`);
  return older;
}

/** What a module deploys itself: `--hex` and `--mocks` need nothing from the modules they use. */
export function withoutCore(module: IgnitionModule): IgnitionModule {
  const own = Object.entries(module.results).filter(([, future]) => module.futures.has(future));
  return { ...module, submodules: new Set(), results: Object.fromEntries(own) };
}

async function holdsOtherCode(hre: HardhatRuntimeEnvironment, journal: string): Promise<boolean> {
  for (const name of globSync("artifacts/*.json", { cwd: journal })) {
    const stored = readStoredArtifact(path.join(journal, name));
    if (!stored) continue;
    if (!(await hre.artifacts.artifactExists(stored.contractName))) return true;
    const { bytecode } = await hre.artifacts.readArtifact(stored.contractName);
    if (withoutMetadata(bytecode) !== withoutMetadata(stored.bytecode)) return true;
  }
  return false;
}

/**
 * Nothing, if a run was cut off while it wrote the file. Ignition saves an artifact before it
 * sends anything for it, and saves it again when it resumes.
 */
function readStoredArtifact(file: string): Artifact | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
