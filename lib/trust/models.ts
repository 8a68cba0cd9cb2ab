import { isAddressEqual, zeroAddress, type Address } from "viem";

import { depositModel, type DepositTerms } from "@/lib/trust/deposit";
import { oneTimeModel, type OneTimeTerms } from "@/lib/trust/oneTime";
import { operatorModel, type OperatorTerms } from "@/lib/trust/operator";
import { stagesModel, type StagesTerms } from "@/lib/trust/stages";
import { streamModel, type StreamTerms } from "@/lib/trust/stream";
import { turnOf } from "@/lib/trust/turn";
import type { RawTerms, Situation, TrustModel, Turn } from "@/lib/trust/types";

/** Every model that the library knows, with its name in the deployment. */
const MODELS = {
  oneTime: { ...oneTimeModel, contract: "OneTimeModel" },
  stream: { ...streamModel, contract: "StreamModel" },
  stages: { ...stagesModel, contract: "StagesModel" },
  deposit: { ...depositModel, contract: "DepositModel" },
  operator: { ...operatorModel, contract: "OperatorModel" },
} as const;

export type KnownTerms = OneTimeTerms | StreamTerms | StagesTerms | DepositTerms | OperatorTerms;

/** The terms of somebody's own model. Nothing is known of what it does with the money it holds. */
export interface CustomTerms {
  model: "custom";
  currency: Address;
  raw: RawTerms;
}

export type Terms = KnownTerms | CustomTerms;
export type ModelName = Terms["model"];
export type ModelContracts = Record<(typeof MODELS)[keyof typeof MODELS]["contract"], Address>;

export const MODEL_NAMES = Object.keys(MODELS) as readonly KnownTerms["model"][];

const UNUSED = {
  price: 0n,
  rate: 0n,
  deposit: 0n,
  duration: 0,
  maxAdvance: 0,
  agent: zeroAddress,
  config: "0x",
} as const;

export function encodeTerms(contracts: ModelContracts, terms: Terms): RawTerms {
  if (terms.model === "custom") return terms.raw;
  const model = contracts[MODELS[terms.model].contract];
  return { ...UNUSED, model, currency: terms.currency, ...modelOf(terms).encode(terms) };
}

export function decodeTerms(contracts: ModelContracts, raw: RawTerms): Terms {
  const known = Object.values(MODELS).find(({ contract }) =>
    isAddressEqual(contracts[contract], raw.model),
  );
  try {
    if (known) return known.decode(raw);
  } catch {
    // Anyone can publish terms, and Solidity reads some encodings that viem refuses.
  }
  return { model: "custom", currency: raw.currency, raw };
}

/** What a join pays and whom it involves, in the same words for every model. */
export function getEntryTerms(
  terms: Terms,
): Record<"price" | "deposit" | "maxAdvance", bigint> & { agent: Address | undefined } {
  const raw = terms.model === "custom" ? terms.raw : { ...UNUSED, ...modelOf(terms).encode(terms) };
  const agent = raw.agent === zeroAddress ? undefined : raw.agent;
  return { price: raw.price, deposit: raw.deposit, maxAdvance: BigInt(raw.maxAdvance), agent };
}

export function getTurn(terms: Terms, situation: Situation): Turn {
  if (terms.model !== "custom") return modelOf(terms).turn(terms, situation);
  return turnOf(situation.isOpen || situation.state.held > 0n ? "running" : "done");
}

function modelOf(terms: KnownTerms): TrustModel<KnownTerms> {
  return MODELS[terms.model];
}
