import { DeploymentError, type Contracts } from "@/lib/config/deployment";

export {
  DeploymentError,
  parseDeployment,
  type Contracts,
  type Deployment,
} from "@/lib/config/deployment";

/** The bundler puts in what `deployments/` holds. */
declare const BUILT_IN_ADDRESSES: Record<number, Contracts>;

/** The contracts of each deployment that this package was built with, by chain id. */
export const addresses: Readonly<Record<number, Contracts | undefined>> = BUILT_IN_ADDRESSES;

/** `addresses[chainId]`, or an error that says what to do instead. */
export function getAddresses(chainId: number): Contracts {
  const contracts = addresses[chainId];
  if (contracts) return contracts;
  throw new DeploymentError(
    `This SDK has addresses for chain ${Object.keys(addresses).join(", ")}, not ${chainId}. Pass that chain's deployment file to parseDeployment.`,
  );
}
