import { createRequire } from "node:module";

import {
  concat,
  pad,
  parseEther,
  zeroAddress,
  zeroHash,
  type Address,
  type Hex,
  type LocalAccount,
} from "viem";

import type { Chain } from "@/e2e/support/chain";

const artifact = (file: string) =>
  createRequire(import.meta.url)(`@safe-global/safe-contracts/build/artifacts/contracts/${file}`);

export type Safe = Awaited<ReturnType<typeof deploySafe>>;

/** A real Safe with one owner and 100 ETH. A proposal waits until `execute` is called. */
export async function deploySafe(chain: Chain, owner: LocalAccount) {
  const { abi, address: singleton } = await chain.deployArtifact(artifact("Safe.sol/Safe.json"));
  const handler = await chain.deployArtifact(
    artifact("handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler.json"),
  );
  const { address } = await chain.deployArtifact(artifact("proxies/SafeProxy.sol/SafeProxy.json"), [
    singleton,
  ]);
  const write = (functionName: string, args: unknown[]) =>
    chain.walletOf(owner).writeContract({ address, abi, functionName, args });
  const read = (functionName: string, args: unknown[] = []) =>
    chain.client.readContract({ address, abi, functionName, args });

  await write("setup", [
    [owner.address],
    1n,
    zeroAddress,
    "0x",
    handler.address,
    zeroAddress,
    0n,
    zeroAddress,
  ]);
  await chain.node.setBalance({ address, value: parseEther("100") });

  const proposals: unknown[][] = [];
  return {
    address,
    /** Returns the Safe's own hash of the proposal, for which there will never be a receipt. */
    async propose({ to, value, data }: { to: Address; value: bigint; data: Hex }) {
      const proposal = [to, value, data, 0, 0n, 0n, 0n, zeroAddress, zeroAddress];
      const nonce = ((await read("nonce")) as bigint) + BigInt(proposals.length);
      proposals.push(proposal);
      return (await read("getTransactionHash", [...proposal, nonce])) as Hex;
    },
    /** Signs a hash as the Safe, the way its app does: the owner signs a `SafeMessage`. */
    sign: (hash: Hex, signer = owner) =>
      signer.signTypedData({
        domain: { chainId: chain.client.chain!.id, verifyingContract: address },
        types: { SafeMessage: [{ name: "message", type: "bytes" }] },
        primaryType: "SafeMessage",
        message: { message: hash },
      }),
    /** The owner carries out the oldest proposal. Sending it counts as their signature. */
    execute: () =>
      write("execTransaction", [
        ...proposals.shift()!,
        concat([pad(owner.address), zeroHash, "0x01"]),
      ]),
  };
}
