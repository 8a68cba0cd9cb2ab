// What can be found wrong before a deployment spends anything.
import { rmSync } from "node:fs";

import { type Address, type Chain, type PublicClient } from "viem";
import * as chains from "viem/chains";

import { unlessReverted } from "@/lib/chain/rpcFailure";
import { hexMockAbi } from "@/lib/generated/hexMock";
import { listAddresses } from "@/scripts/deploy/deployModule";
import { CommandError } from "@/scripts/stack/errors";
import { DEMO_CHAIN_ID } from "@/server/config/settings";

/** Runs PUSH0, TLOAD and MCOPY, which the contracts need. */
const CANCUN_PROBE = "0x5f5c505f5f5f5e00";

/** Mock tokens are for chains known to be for testing. An unknown chain may hold real money. */
export function checkMocksAllowed(chainId: number): void {
  const known = Object.values<Chain>(chains).filter((chain) => chain.id === chainId);
  if (chainId === DEMO_CHAIN_ID || (known.length > 0 && known.every(({ testnet }) => testnet)))
    return;
  throw new CommandError(`--mocks is for test networks, and chain ${chainId} is not known as one.`);
}

export async function checkCancun(client: PublicClient): Promise<void> {
  await client.call({ data: CANCUN_PROBE }).catch((error: { details?: string }) => {
    throw new CommandError(
      `The contracts need the Cancun EVM, and this chain could not run it: ${error.details}`,
    );
  });
}

export async function checkFunds(client: PublicClient, address: Address): Promise<void> {
  if ((await client.getBalance({ address })) > 0n) return;
  throw new CommandError(`The deployer ${address} has nothing to pay for gas with.`);
}

export async function checkHex(client: PublicClient, address: Address): Promise<void> {
  if (!(await client.getCode({ address }))) {
    throw new CommandError(`--hex is ${address}, and this chain has no contract there.`);
  }
  const stakes = client.readContract({
    address,
    abi: hexMockAbi,
    functionName: "stakeCount",
    args: [address],
  });
  if ((await unlessReverted(stakes)) !== undefined) return;
  throw new CommandError(`--hex is ${address}, and that contract does not answer as HEX does.`);
}

/** A journal that outlived its chain would make Ignition skip contracts that do not exist. */
export async function checkJournal(client: PublicClient, folder: string): Promise<void> {
  const addresses = listAddresses(folder);
  const codes = await Promise.all(addresses.map((address) => client.getCode({ address })));
  if (codes.every(Boolean)) return;

  if ((await client.getChainId()) === DEMO_CHAIN_ID) return rmSync(folder, { recursive: true });
  throw new CommandError(
    `${folder} lists contracts that this chain does not have. If the chain was reset, delete that folder.`,
  );
}
