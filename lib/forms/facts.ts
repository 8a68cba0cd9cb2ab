// What a role's draft needs to know from the chain.
import { encodeFunctionData, size, type Address, type Hex, type PublicClient } from "viem";

import { getAccess } from "@/lib/access/access";
import type { AccessContracts, Proof, ProofKind } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { FieldReader } from "@/lib/forms/fieldReader";
import { findCurrency } from "@/lib/money/currency";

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
    const currency = await findCurrency(client, { address });
    return [address.toLowerCase(), currency?.decimals ?? null];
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

/** What the registry will ask each kind of contract. A custom one may rightly revert on a stranger. */
function questionFor(kind: ProofKind, id: bigint, account: Address): Hex | undefined {
  const ask = (name: string, ...args: (Address | bigint)[]): Hex => {
    const inputs = args.map((arg) => ({ type: typeof arg === "bigint" ? "uint256" : "address" }));
    return encodeFunctionData({ abi: [{ type: "function", name, inputs }], args });
  };
  switch (kind) {
    case "erc721Count":
      return ask("balanceOf", account);
    case "erc1155Balance":
      return ask("balanceOf", account, id);
    case "addressList":
      return ask("contains", account);
    case "connected":
      return ask("isConnected", id, account);
    case "staked":
      return ask("stakedCount", account);
    case "backing":
      return ask("backingOf", account, account);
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
