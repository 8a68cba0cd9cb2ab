import { artifacts } from "hardhat";
import { size, type Hex } from "viem";

/** EIP-170's limit on a contract's code. */
export const MAX_CODE_BYTES = 24_576;
/** What each contract must leave free, so that a correction fits. */
const MIN_SPARE_BYTES = 2_048;

/** The bytes of deployed code of each contract and linked library in `contracts/`, by name. */
export async function measureSizes(): Promise<Record<string, number>> {
  const names = [...(await artifacts.getAllFullyQualifiedNames())];
  const all = await Promise.all(
    names
      .filter((name) => name.startsWith("contracts/"))
      .map((name) => artifacts.readArtifact(name)),
  );
  const linked = all.flatMap(({ linkReferences }) =>
    Object.values(linkReferences).flatMap(Object.keys),
  );
  const sizes: [string, number][] = [];
  for (const { contractName, abi, deployedBytecode } of all) {
    const isCallable = abi.some(({ type }) => type === "function" || type === "fallback");
    if ((isCallable || linked.includes(contractName)) && deployedBytecode !== "0x") {
      sizes.push([contractName, size(deployedBytecode as Hex)]);
    }
  }
  return Object.fromEntries(sizes.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** One line for each contract that leaves too little free. */
export function findCrowded(sizes: Record<string, number>): string[] {
  return Object.entries(sizes)
    .filter(([, bytes]) => MAX_CODE_BYTES - bytes < MIN_SPARE_BYTES)
    .map(
      ([name, bytes]) =>
        `${name} has ${MAX_CODE_BYTES - bytes} bytes free, and needs ${MIN_SPARE_BYTES}.`,
    );
}
