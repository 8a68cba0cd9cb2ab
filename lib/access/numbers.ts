// An account's connections to an access are numbered from 0. The registry joins both in one id.
import { getAddress, numberToHex, type Address } from "viem";

import { MAX_CONNECTIONS, type AccessContracts, type ConnectionName } from "@/lib/access/types";
import { supports } from "@/lib/config/features";

const ADDRESS_BITS = 160n;

export function keyOf(name: ConnectionName): { account: Address; number: number } {
  if (typeof name === "string") return { account: name, number: 0 };
  return { account: name.account, number: name.number ?? 0 };
}

/** The first release's functions reach an account's first connection, on any registry. */
export function isFirst(name: ConnectionName): boolean {
  return keyOf(name).number === 0;
}

/** Gives the number back, or throws if this registry has no such connection. */
export function checkNumber(contracts: AccessContracts, number: number): number {
  if (!Number.isInteger(number) || number < 0 || number >= MAX_CONNECTIONS) {
    throw new RangeError(`A connection's number is 0 to ${MAX_CONNECTIONS - 1}, not ${number}.`);
  }
  if (number === 0 || supports(contracts, "severalConnections")) return number;
  throw new RangeError("The first release's registry has only connection 0 for each account.");
}

export function connectionIdOf(contracts: AccessContracts, name: ConnectionName): bigint {
  const { account, number } = keyOf(name);
  return (BigInt(checkNumber(contracts, number)) << ADDRESS_BITS) | BigInt(account);
}

export function numberOf(connectionId: bigint): number {
  return Number(connectionId >> ADDRESS_BITS);
}

/** The account and the number in a connection's id. */
export function splitConnectionId(id: bigint): { account: Address; number: number } {
  const account = getAddress(numberToHex(BigInt.asUintN(Number(ADDRESS_BITS), id), { size: 20 }));
  return { account, number: numberOf(id) };
}
