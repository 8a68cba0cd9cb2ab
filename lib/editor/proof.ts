import { zeroAddress, type Address } from "viem";

import { currencyOfProof } from "@/lib/access/proofCurrency";
import type { Proof, ProofKind } from "@/lib/access/types";
import { readAddress } from "@/lib/chain/address";
import { ETH } from "@/lib/chain/call";
import {
  keyOfSource,
  readDecimals,
  type Decimals,
  type ProofSource,
  type SourceFaults,
} from "@/lib/forms/facts";
import type { FieldReader } from "@/lib/forms/fieldReader";
import { readAmount, toAmountText } from "@/lib/money/amount";

/** A proof as typed. What its kind has no field for is carried along unchanged. */
export interface ProofDraft {
  kind: ProofKind;
  target: string;
  id: string;
  minimum: string;
  /** What `minimum` counts, for the kinds that count money. */
  currency: Address | undefined;
}

/** What each kind's contract has to be. Balances have a currency in place of one. */
const SOURCES: Partial<Record<ProofKind, string>> = {
  erc721Count: "an NFT collection (ERC-721)",
  erc1155Balance: "a multi-token collection (ERC-1155)",
  addressList: "an address list",
  connected: "a registry of accesses",
  staked: "a staking pool",
  backing: "a collection of backed NFTs",
  custom: "a proof",
};

const COUNTS_MONEY: readonly ProofKind[] = ["ethBalance", "erc20Balance", "backing"];

/** A holder could use these to evict, so the registry checks them on entry only. */
export function isEntryOnly(kind: ProofKind): boolean {
  return kind === "addressList" || kind === "custom";
}

export function blankProof(
  kind: ProofKind,
  contracts: { AccessRegistry: Address; BackedNFT: Address; DemoDollar?: Address },
): ProofDraft {
  const blank = { kind, target: "", id: "0", minimum: "1", currency: undefined };
  switch (kind) {
    case "ethBalance":
      return { ...blank, target: zeroAddress, minimum: "", currency: ETH };
    case "erc20Balance":
      return { ...blank, minimum: "", currency: contracts.DemoDollar };
    case "backing":
      return { ...blank, target: contracts.BackedNFT, minimum: "", currency: ETH };
    case "connected":
      return { ...blank, target: contracts.AccessRegistry, id: "" };
    case "erc1155Balance":
      return { ...blank, id: "" };
    default:
      return blank;
  }
}

export function toProofDraft(proof: Proof, decimals: Decimals): ProofDraft {
  const { kind, target, id, minimum } = proof;
  const currency = currencyOfProof(proof);
  const places = (currency && decimals[currency.toLowerCase()]) ?? 0;
  return { kind, target, id: String(id), minimum: toAmountText(minimum, places), currency };
}

/** The contract to check for a draft, once enough is typed to name one. */
export function sourceOf({ kind, target, id }: ProofDraft): ProofSource | undefined {
  const source = { kind, target: readAddress(target), id: readAmount(id, 0) };
  if (!SOURCES[kind] || !source.target || source.id === undefined) return undefined;
  return { kind, target: source.target, id: source.id };
}

export function readProof(
  reader: FieldReader,
  draft: ProofDraft,
  facts: { decimals: Decimals; faults: SourceFaults },
): Proof {
  const { kind, currency = ETH } = draft;
  const decimals = COUNTS_MONEY.includes(kind)
    ? readDecimals(reader, draft.currency, facts.decimals)
    : 0;
  const target = SOURCES[kind]
    ? reader.address(
        "target",
        draft.target,
        kind === "addressList" ? "Choose a list." : "Enter the contract's address.",
      )
    : (readAddress(draft.target) ?? zeroAddress);
  const id = reader.number("id", draft.id, {
    missing: "Enter its number.",
    decimals: 0,
    canBeZero: true,
  });
  const minimum = reader.number("minimum", draft.minimum, {
    missing: "Enter the least that passes.",
    decimals,
  });
  checkSource(reader, draft, facts.faults);

  const proof = { kind, target, id, minimum };
  if (kind === "erc20Balance") {
    if (draft.currency === ETH) return { ...proof, kind: "ethBalance", target: zeroAddress };
    return { ...proof, target: currency };
  }
  const isOtherBacking = kind === "backing" && BigInt.asUintN(160, id) !== BigInt(currency);
  return isOtherBacking ? { ...proof, id: BigInt(currency) } : proof;
}

function checkSource(reader: FieldReader, draft: ProofDraft, faults: SourceFaults): void {
  const source = sourceOf(draft);
  if (!source) return;
  const fault = faults[keyOfSource(source)];
  if (fault === undefined) reader.report("target", "Checking a requirement.", "pending");
  if (fault === "noAccess") reader.report("id", `There is no access number ${source.id}.`);
  if (fault === "noContract")
    reader.report("target", "There is no contract at this address on this network.");
  if (fault === "noAnswer")
    reader.report("target", `This contract is not ${SOURCES[draft.kind]}, so nobody could pass.`);
}
