import { artifacts } from "hardhat";
import { size, type Hex } from "viem";

/** EIP-170's limit on a contract's code. */
export const MAX_CODE_BYTES = 24_576;

/** The bytes of deployed code of each contract in `contracts/`, by name. */
export async function measureSizes(): Promise<Record<string, number>> {
  const sizes: [string, number][] = [];
  for (const name of await artifacts.getAllFullyQualifiedNames()) {
    if (!name.startsWith("contracts/")) continue;
    const { contractName, abi, deployedBytecode } = await artifacts.readArtifact(name);
    const isCallable = abi.some(({ type }) => type === "function" || type === "fallback");
    if (isCallable && deployedBytecode !== "0x") {
      sizes.push([contractName, size(deployedBytecode as Hex)]);
    }
  }
  return Object.fromEntries(sizes.sort(([a], [b]) => (a < b ? -1 : 1)));
}
