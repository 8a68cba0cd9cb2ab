// Signatures for tokens and codes, spelled as their standards and interfaces spell them.
import { concat, maxUint256, parseSignature } from "viem";

const CHAIN_ID = 31337;

/** Typed data from a type as Solidity writes it, such as `Claim(bytes32 handOver,address receiver)`. */
export function typedData(type, domain, message) {
  const [primaryType, list] = type.split(/[()]/);
  const fields = list.split(",").map((field) => field.split(" "));
  const types = { [primaryType]: fields.map(([type, name]) => ({ type, name })) };
  return { domain: { version: "1", chainId: CHAIN_ID, ...domain }, types, primaryType, message };
}

const PERMIT = "Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)";
const AUTHORIZATION =
  "ReceiveWithAuthorization(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce)";
const REDEEM = "Redeem(uint256 accessId,address account)";

export async function signPermit({ dollar, registry, readAll, sign }, owner, value) {
  const [nonce] = await readAll([[dollar, "nonces", owner]]);
  const permit = { value, deadline: maxUint256 };
  const domain = { name: "Demo Dollar", verifyingContract: dollar.address };
  const message = { owner, spender: registry.address, nonce, ...permit };
  const { v, r, s } = parseSignature(await sign(owner, typedData(PERMIT, domain, message)));
  return { ...permit, v, r, s };
}

export function signAuthorization({ authorized, registry, sign }, from, call, nonce) {
  const domain = { name: "Authorized", verifyingContract: authorized.address };
  const times = { validAfter: 0n, validBefore: call.deadline + 1n };
  const message = { from, to: registry.address, value: call.maxCost, nonce, ...times };
  return sign(from, typedData(AUTHORIZATION, domain, message));
}

export async function signCode({ discounts, keys, sign }, accessId, { key, signedFor: account }) {
  if (!keys.includes(key)) return key;
  const domain = { name: "Latchkey discounts", verifyingContract: discounts.address };
  return concat([key, await sign(key, typedData(REDEEM, domain, { accessId, account }))]);
}

/** Sends a call while the owner's allowance is 0, so that only a signature can pay for it. */
export const withoutAllowance = (world, owner, token) => async (submit) => {
  const approve = (limit) =>
    world.send({ from: owner, to: token, fn: "approve", args: [world.registry.address, limit] });
  await approve(0n);
  const result = await submit();
  await approve(maxUint256);
  return result;
};
