import { createRequire } from "node:module";

import { encodeDeployData, getAddress, hashTypedData, zeroAddress } from "viem";
import { toAccount } from "viem/accounts";

const require = createRequire(import.meta.url);

/** A real Safe with one owner, as an account that signs the way a Safe's wallet app does. */
export async function deploySafe(chain, owner) {
  const [deployer] = chain.accounts;
  async function deploy(file, args = []) {
    const artifact = require(`@safe-global/safe-contracts/build/artifacts/contracts/${file}.json`);
    const receipt = await chain.send(deployer, { data: encodeDeployData({ ...artifact, args }) });
    return { address: getAddress(receipt.contractAddress), abi: artifact.abi };
  }
  const singleton = await deploy("Safe.sol/Safe");
  const handler = await deploy(
    "handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler",
  );
  const { address } = await deploy("proxies/SafeProxy.sol/SafeProxy", [singleton.address]);
  await chain
    .contractAt(address, singleton.abi)
    .by(deployer)
    .setup([owner.address], 1n, zeroAddress, "0x", handler.address, zeroAddress, 0n, zeroAddress);

  const signedBy = (signer) =>
    toAccount({
      address,
      signTypedData: (typedData) =>
        signer.signTypedData({
          domain: { chainId: chain.client.chain.id, verifyingContract: address },
          types: { SafeMessage: [{ name: "message", type: "bytes" }] },
          primaryType: "SafeMessage",
          message: { message: hashTypedData(typedData) },
        }),
    });
  return { address, signedBy };
}
