import type { Address } from "viem";

import { currencyOfProof } from "@/lib/access/proofCurrency";
import { MAX_PROOFS, MAX_ROLE_ID, type FullRole, type RoleConfig } from "@/lib/access/types";
import { readProof, toProofDraft, type ProofDraft } from "@/lib/editor/proof";
import type { Decimals, SourceFaults } from "@/lib/forms/facts";
import { FieldReader, toCapText } from "@/lib/forms/fieldReader";
import type { Reading } from "@/lib/forms/problems";
import type { BookingContext } from "@/lib/forms/types";
import { readTerms, termsBeside, toTermsDraft, type TermsDraft } from "@/lib/jobs/forms";

export interface ProofSetDraft {
  list: readonly ProofDraft[];
  /** How many must pass. 0 means all. */
  required: number;
  continuous: boolean;
}

/** A role as typed. */
export interface RoleDraft {
  id: number;
  name: string;
  terms: TermsDraft;
  proofs: ProofSetDraft;
  /** Empty for no cap. */
  maxConnections: string;
  invitationOnly: boolean;
}

/** The access that a role is for. */
export interface RoleSetting extends Pick<BookingContext, "timeZone" | "now" | "calendarUnit"> {
  holder: Address | undefined;
  isWrapped: boolean;
  isFungible: boolean;
}

export interface RoleContext extends RoleSetting {
  decimals: Decimals;
  faults: SourceFaults;
}

export function blankRole(id: number, currency: Address | undefined): RoleDraft {
  return {
    id,
    name: "",
    terms: { model: "oneTime", currency, fields: {} },
    proofs: { list: [], required: 0, continuous: false },
    maxConnections: "",
    invitationOnly: false,
  };
}

/** A role to add beside `first`: another ticket for its date, say, or another plan. */
export function roleBeside(id: number, first: RoleDraft): RoleDraft {
  return { ...blankRole(id, undefined), terms: termsBeside(first.terms) };
}

/** The lowest id that is not taken, or undefined if all are. */
export function nextRoleId(roles: readonly { id: number }[]): number | undefined {
  const taken = new Set(roles.map(({ id }) => id));
  for (let id = 1; id <= MAX_ROLE_ID; id++) if (!taken.has(id)) return id;
  return undefined;
}

/** The currencies whose decimals `toRoleDraft` needs. */
export function currenciesOfRole({ terms, proofs }: RoleConfig): Address[] {
  return [terms.currency, ...(proofs?.list ?? []).flatMap((proof) => currencyOfProof(proof) ?? [])];
}

/** The currencies whose decimals `readRole` needs. */
export function currenciesOfDraft({ terms, proofs }: RoleDraft): Address[] {
  return [terms, ...proofs.list].flatMap(({ currency }) => currency ?? []);
}

/** A draft that `readRole` turns back into exactly this role. */
export function toRoleDraft(role: RoleConfig, decimals: Decimals, timeZone?: string): RoleDraft {
  const { list = [], required = 0, continuous = false } = role.proofs ?? {};
  return {
    id: role.id,
    name: role.name,
    terms: toTermsDraft(role, decimals, timeZone),
    proofs: { list: list.map((proof) => toProofDraft(proof, decimals)), required, continuous },
    maxConnections: toCapText(role.maxConnections),
    invitationOnly: role.invitationOnly ?? false,
  };
}

export function readRole(draft: RoleDraft, context: RoleContext): Reading<FullRole> {
  const { isWrapped, isFungible } = context;
  const { list, required, continuous } = draft.proofs;
  const reader = new FieldReader();
  const name = reader.name("name", draft.name, "Give it a name.");
  const locksNft = isWrapped && !isFungible;
  const deal = readTerms(reader.part("terms"), draft.terms, { ...context, locksNft });

  const proofs = list.map((proof, index) =>
    readProof(reader.part(`proofs.${index}`), proof, context),
  );
  if (list.length > MAX_PROOFS)
    reader.report("proofs.list", `Use at most ${MAX_PROOFS} requirements.`);
  if (required > list.length)
    reader.report("proofs.required", "That is more than there are requirements.");

  return reader.result({
    id: draft.id,
    name,
    ...deal,
    proofs: { list: proofs, required, continuous },
    maxConnections: reader.cap("maxConnections", draft.maxConnections),
    invitationOnly: draft.invitationOnly,
  });
}
