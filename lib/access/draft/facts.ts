// What a role's draft needs to know from the chain.
import { encodeFunctionData, parseAbi, size, type Address, type PublicClient } from "viem";

import { getAccess } from "@/lib/access/access";
import type { FieldReader } from "@/lib/access/draft/fieldReader";
import type { AccessContracts, Proof, ProofKind } from "@/lib/access/types";
import { sameAddress } from "@/lib/address";
import { getCurrency, NotATokenError } from "@/lib/currency";
import { unlessReverted } from "@/lib/rpcFailure";

/** By lower-case address. Null where there is no token, and absent while that is not known. */
export type Decimals = Readonly<Partial<Record<string, number | null>>>;

export type ProofSource = Pick<Proof, "kind" | "target" | "id">;

/** By `keyOfSource`: what is wrong with a proof's contract. Absent while that is not known. */
export type SourceFaults = Readonly<Partial<Record<string, SourceFault | null>>>;

type SourceFault = "noContract" | "noAnswer" | "noAccess";

export async function getDecimals(
  client: PublicClient,
  currencies: readonly Address[],
): Promise<Decimals> {
  const entries = currencies.map(async (address): Promise<[string, number | null]> => {
    try {
      return [address.toLowerCase(), (await getCurrency(client, { address })).decimals];
    } catch (error) {
      if (error instanceof NotATokenError) return [address.toLowerCase(), null];
      throw error;
    }
  });
  return Object.fromEntries(await Promise.all(entries));
}

/** The decimals of a currency field's choice, or else the field's problem. */
export function readDecimals(
  reader: FieldReader,
  currency: Address | undefined,
  decimals: Decimals,
): number | undefined {
  const found = currency && decimals[currency.toLowerCase()];
  if (!currency) reader.report("currency", "Enter the token's address.", "missing");
  else if (found === null) reader.report("currency", "Choose a token that exists on this network.");
  else if (found === undefined) reader.report("currency", "Checking the token.", "pending");
  return found ?? undefined;
}

const SOURCE_ABI = parseAbi([
  "function balanceOf(address) view returns (uint256)",
  "function balanceOf(address, uint256) view returns (uint256)",
  "function contains(address) view returns (bool)",
  "function isConnected(uint256, address) view returns (bool)",
  "function stakedCount(address) view returns (uint256)",
  "function backingOf(address, address) view returns (uint256)",
]);

/** What the registry will ask each kind of contract. A custom one may rightly revert on a stranger. */
function questionFor(kind: ProofKind, id: bigint, account: Address): `0x${string}` | undefined {
  const abi = SOURCE_ABI;
  switch (kind) {
    case "erc721Count":
      return encodeFunctionData({ abi, functionName: "balanceOf", args: [account] });
    case "erc1155Balance":
      return encodeFunctionData({ abi, functionName: "balanceOf", args: [account, id] });
    case "addressList":
      return encodeFunctionData({ abi, functionName: "contains", args: [account] });
    case "connected":
      return encodeFunctionData({ abi, functionName: "isConnected", args: [id, account] });
    case "staked":
      return encodeFunctionData({ abi, functionName: "stakedCount", args: [account] });
    case "backing":
      return encodeFunctionData({ abi, functionName: "backingOf", args: [account, account] });
    default:
      return undefined;
  }
}

export function keyOfSource({ kind, target, id }: ProofSource): string {
  return `${kind} ${target.toLowerCase()} ${id}`;
}

/** Finds the proofs that nobody could pass, because their contract is missing or of another kind. */
export async function getSourceFaults(
  client: PublicClient,
  { contracts, sources }: { contracts: AccessContracts; sources: readonly ProofSource[] },
): Promise<SourceFaults> {
  async function check({ kind, target, id }: ProofSource): Promise<SourceFault | null> {
    if (kind === "connected" && sameAddress(target, contracts.AccessRegistry))
      return (await getAccess(client, { contracts, accessId: id })) ? null : "noAccess";
    if (!(await client.getCode({ address: target }))) return "noContract";
    const data = questionFor(kind, id, target);
    if (!data) return null;
    const answer = (await unlessReverted(client.call({ to: target, data })))?.data;
    return answer && size(answer) >= 32 ? null : "noAnswer";
  }
  const entries = sources.map(
    async (source) => [keyOfSource(source), await check(source)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}
