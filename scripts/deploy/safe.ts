// Safe's contracts, for passkey accounts. A real network has them already, and the demo deploys copies.
import { createRequire } from "node:module";

import * as P256 from "ox/P256";
import { concat, numberToHex, zeroHash, type Address, type Hex, type PublicClient } from "viem";

import { SAFE_CONTRACTS, type SafeContracts } from "@/lib/config/deployment";

/** From Safe's own lists of deployments: Safe 1.4.1 (L2), and its passkey module 0.2.1. */
const CANONICAL: SafeContracts = {
  SafeSingleton: "0x29fcB43b46531BcA003ddC8FCB67FFE91900C762",
  SafeProxyFactory: "0x4e1DCf7AD4e460CfD30791CCC4F9c8a4f820ec67",
  SafeFallbackHandler: "0xfd0732Dc9E303f09fCEf3a7388Ad10A83459Ec99",
  SafeMultiSend: "0x9641d764fc13c8B624c04430C7356C1C7C8102e2",
  SafePasskeyFactory: "0x1d31F259eE307358a26dFb23EB365939E8641195",
};

const SAFE = "@safe-global/safe-contracts/build/artifacts/contracts";

const ARTIFACTS: Record<keyof SafeContracts, string> = {
  SafeSingleton: `${SAFE}/SafeL2.sol/SafeL2.json`,
  SafeProxyFactory: `${SAFE}/proxies/SafeProxyFactory.sol/SafeProxyFactory.json`,
  SafeFallbackHandler: `${SAFE}/handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler.json`,
  SafeMultiSend: `${SAFE}/libraries/MultiSendCallOnly.sol/MultiSendCallOnly.json`,
  SafePasskeyFactory:
    "@safe-global/safe-passkey/build/artifacts/contracts/SafeWebAuthnSignerFactory.sol/SafeWebAuthnSignerFactory.json",
};

/** Safe's own deployments, if the chain has them all and can check a passkey's signature. */
export async function findSafeContracts(client: PublicClient): Promise<SafeContracts | undefined> {
  const codes = await Promise.all(
    Object.values(CANONICAL).map((address) => client.getCode({ address })),
  );
  return codes.every(Boolean) && (await checksPasskeys(client)) ? CANONICAL : undefined;
}

/** Whether the P-256 precompile is there: it answers 1 to a good signature. */
export async function checksPasskeys(client: PublicClient): Promise<boolean> {
  const privateKey = P256.randomPrivateKey();
  const [{ r, s }, { x, y }] = [
    P256.sign({ payload: zeroHash, privateKey }),
    P256.getPublicKey({ privateKey }),
  ];
  const data = concat([0n, r, s, x, y].map((word) => numberToHex(word, { size: 32 })));
  const answer = await client.call({ to: numberToHex(0x100, { size: 20 }), data });
  return answer.data === numberToHex(1, { size: 32 });
}

/** Deploys copies, each by `deploy`, which gives its address. */
export async function deploySafeContracts(
  deploy: (bytecode: Hex) => Promise<Address>,
): Promise<SafeContracts> {
  const contracts = { ...CANONICAL };
  for (const name of SAFE_CONTRACTS)
    contracts[name] = await deploy(createRequire(import.meta.url)(ARTIFACTS[name]).bytecode);
  return contracts;
}
