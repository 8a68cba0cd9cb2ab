import { getAddress, isAddress, type Address } from "viem";

/** The contracts that every network has. */
const CORE_CONTRACTS = [
  "AccessRegistry",
  "OneTimeModel",
  "StreamModel",
  "StagesModel",
  "DepositModel",
  "OperatorModel",
  "ModuleFactory",
  "StakingPoolFactory",
  "BackedNFT",
] as const;

type CoreContractName = (typeof CORE_CONTRACTS)[number];

/**
 * The first release deployed no `StayCalendar`, `DiscountCodes` or `Badges`, and the second listed no
 * `AccessInvitations`. `HexTransferable` exists only where HEX does, as Safe's contracts do where
 * passkeys can work. The others are the local demo's.
 */
type OptionalContractName =
  | "StayCalendar"
  | "DiscountCodes"
  | "Badges"
  | "AccessInvitations"
  | keyof SafeContracts
  | "HexTransferable"
  | "DemoDollar"
  | "DemoNFT"
  | "RewardsToken"
  | "DemoPool"
  | "HexMock";

export type ContractName = CoreContractName | OptionalContractName;

/** The address of each contract of one deployment. */
export type Contracts = Record<CoreContractName, Address> &
  Partial<Record<OptionalContractName, Address>>;

/** The part of a deployment's `contracts` that accesses use. */
export type AccessContracts = Pick<
  Contracts,
  | "AccessRegistry"
  | Extract<ContractName, `${string}Model`>
  | "StayCalendar"
  | "DiscountCodes"
  | "Badges"
  | "AccessInvitations"
>;

/** What `deployments/<chainId>.json` holds. */
export interface Deployment {
  chainId: number;
  /** No contract of the deployment has an event before this block. */
  startBlock: number;
  contracts: Contracts;
}

export class DeploymentError extends Error {
  override name = "DeploymentError";
}

/** Checks parsed JSON, and gives its addresses their checksums. `source` names it in errors. */
export function parseDeployment(json: unknown, source = "The deployment"): Deployment {
  const refuse = (problem: string): DeploymentError =>
    new DeploymentError(`${source}: ${problem}.`);

  if (!isRecord(json)) throw refuse("expected an object with chainId, startBlock and contracts");
  const { chainId, startBlock, contracts } = json;
  if (!isCount(chainId) || chainId === 0) throw refuse("chainId must be a whole number above 0");
  if (!isCount(startBlock)) throw refuse("startBlock must be a whole number, 0 or more");
  if (!isRecord(contracts)) throw refuse("contracts must be an object of names and addresses");

  const entries = Object.entries(contracts).map(([name, address]) => {
    if (typeof address === "string" && isAddress(address)) return [name, getAddress(address)];
    throw refuse(`${name} is ${JSON.stringify(address)}: not an address, or its checksum is wrong`);
  });
  const missing = CORE_CONTRACTS.filter((name) => !(name in contracts));
  if (missing.length > 0) throw refuse(`contracts lacks ${missing.join(", ")}`);
  return { chainId, startBlock, contracts: Object.fromEntries(entries) };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export const SAFE_CONTRACTS = [
  "SafeSingleton",
  "SafeProxyFactory",
  "SafeFallbackHandler",
  "SafeMultiSend",
  "SafePasskeyFactory",
] as const;

export type SafeContracts = Record<(typeof SAFE_CONTRACTS)[number], Address>;
