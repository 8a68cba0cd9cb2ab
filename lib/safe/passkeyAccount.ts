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
  type Hash,
  type Hex,
} from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import type { SafeContracts } from "@/lib/config/deployment";
import { encodeMultiSend, safeAbi, type SafeCall } from "@/lib/safe/safe";

/** A passkey's public key. */
export type PasskeyPoint = Record<"x" | "y", Hex>;

/** The signer checks signatures with the P-256 precompile at 0x100, and has no other verifier. */
const VERIFIERS = 0x100n << 160n;

const ERC_1271_YES = "0x1626ba7e";

const factoriesAbi = parseAbi([
  "function getSigner(uint256 x, uint256 y, uint176 verifiers) view returns (address)",
  "function createSigner(uint256 x, uint256 y, uint176 verifiers) returns (address)",
  "function isValidSignatureForSigner(bytes32 message, bytes signature, uint256 x, uint256 y, uint176 verifiers) view returns (bytes4)",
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

/** A passkey's answer as the signer takes it. Undefined if it can't be put that way. */
function encodeProof({ authenticatorData, clientDataJSON, r, s }: Assertion): Hex | undefined {
  // The signer writes the type and the challenge itself, and is given the fields after them.
  const fields = /^\{"type":"webauthn\.get","challenge":"[\w-]{43}",(.*)\}$/s.exec(
    clientDataJSON,
  )?.[1];
  if (fields === undefined) return undefined;
  const types = parseAbiParameters("bytes, string, uint256, uint256");
  return encodeAbiParameters(types, [authenticatorData, fields, r, s]);
}

/** Whether the passkey's signer would take this answer. It asks that code, and needs no account. */
export async function signerAccepts(
  client: ChainReader,
  { SafePasskeyFactory: address }: SafeContracts,
  answer: { passkey: PasskeyPoint; challenge: Hash; assertion: Assertion },
): Promise<boolean> {
  const { passkey, challenge, assertion } = answer;
  const proof = encodeProof(assertion);
  if (!proof) return false;
  const verdict = await client.readContract({
    address,
    abi: factoriesAbi,
    functionName: "isValidSignatureForSigner",
    args: [challenge, proof, BigInt(passkey.x), BigInt(passkey.y), VERIFIERS],
  });
  return verdict === ERC_1271_YES;
}

/** A passkey's answer, as the signature of a Safe's owner that is a contract. */
export function encodeAssertion(signer: Address, assertion: Assertion): Hex {
  const proof = encodeProof(assertion);
  if (!proof) throw new Error("This browser's passkeys answer in a form that a Safe can't check.");
  return encodePacked(
    ["uint256", "uint256", "uint8", "uint256", "bytes"],
    [BigInt(signer), 65n, 0, BigInt(size(proof)), proof],
  );
}
