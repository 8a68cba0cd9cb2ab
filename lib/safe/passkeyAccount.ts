// The Safe that a passkey owns, through Safe's own WebAuthn signer. Its address follows from the key.
import {
  concat,
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  getCreate2Address,
  keccak256,
  pad,
  parseAbi,
  parseAbiParameters,
  size,
  zeroAddress,
  zeroHash,
  type Address,
  type Hex,
} from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import { encodeMultiSend, safeAbi, type SafeCall, type SafeContracts } from "@/lib/safe/safe";

/** A passkey's public key. */
export type PasskeyPoint = Record<"x" | "y", Hex>;

/** The signer checks signatures with the P-256 precompile at 0x100, and has no other verifier. */
const VERIFIERS = 0x100n << 160n;

const factoriesAbi = parseAbi([
  "function getSigner(uint256 x, uint256 y, uint176 verifiers) view returns (address)",
  "function createSigner(uint256 x, uint256 y, uint176 verifiers) returns (address)",
  "function proxyCreationCode() pure returns (bytes)",
  "function createProxyWithNonce(address singleton, bytes initializer, uint256 saltNonce) returns (address)",
]);

export interface PasskeyAccount {
  address: Address;
  /** The Safe's first owner, which stands for the passkey. */
  signer: Address;
  /** Deploys both. Anyone can send it. */
  creation: Pick<SafeCall, "to" | "data">;
}

export async function getPasskeyAccount(
  client: ChainReader,
  contracts: SafeContracts,
  { x, y }: PasskeyPoint,
): Promise<PasskeyAccount> {
  const {
    SafeSingleton: singleton,
    SafeProxyFactory: proxies,
    SafePasskeyFactory: signers,
  } = contracts;
  const [abi, key] = [factoriesAbi, [BigInt(x), BigInt(y), VERIFIERS] as const];
  const [signer, proxyCode] = await Promise.all([
    client.readContract({ address: signers, abi, functionName: "getSigner", args: key }),
    client.readContract({ address: proxies, abi, functionName: "proxyCreationCode" }),
  ]);
  const setup = encodeFunctionData({
    abi: safeAbi,
    functionName: "setup",
    args: [
      [signer],
      1n,
      zeroAddress,
      "0x",
      contracts.SafeFallbackHandler,
      zeroAddress,
      0n,
      zeroAddress,
    ],
  });
  const address = getCreate2Address({
    from: proxies,
    salt: keccak256(concat([keccak256(setup), zeroHash])),
    bytecode: concat([proxyCode, pad(singleton)]),
  });
  const data = encodeMultiSend([
    {
      to: signers,
      value: 0n,
      data: encodeFunctionData({ abi, functionName: "createSigner", args: key }),
    },
    {
      to: proxies,
      value: 0n,
      data: encodeFunctionData({
        abi,
        functionName: "createProxyWithNonce",
        args: [singleton, setup, 0n],
      }),
    },
  ]);
  return { address, signer, creation: { to: contracts.SafeMultiSend, data } };
}

export interface Assertion {
  authenticatorData: Hex;
  clientDataJSON: string;
  r: bigint;
  s: bigint;
}

/** A passkey's answer, as the signature of a Safe's owner that is a contract. */
export function encodeAssertion(
  signer: Address,
  { authenticatorData, clientDataJSON, r, s }: Assertion,
): Hex {
  // The signer writes the type and the challenge itself, and is given the fields after them.
  const fields = /^\{"type":"webauthn\.get","challenge":"[\w-]{43}",(.*)\}$/s.exec(
    clientDataJSON,
  )?.[1];
  if (fields === undefined)
    throw new Error("This browser's passkeys answer in a form that a Safe can't check.");
  const proof = encodeAbiParameters(parseAbiParameters("bytes, string, uint256, uint256"), [
    authenticatorData,
    fields,
    r,
    s,
  ]);
  return encodePacked(
    ["uint256", "uint256", "uint8", "uint256", "bytes"],
    [BigInt(signer), 65n, 0, BigInt(size(proof)), proof],
  );
}
