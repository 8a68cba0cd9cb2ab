import type { Address } from "viem";

import type { RoleOptions } from "@/lib/access/options";
import type { AccessContracts, RoleConfig } from "@/lib/access/types";
import { ETH } from "@/lib/chain/call";
import { supports } from "@/lib/config/features";
import { eventForm } from "@/lib/events/form";
import { readDecimals, type Decimals } from "@/lib/forms/facts";
import type { FieldReader } from "@/lib/forms/fieldReader";
import type { BookingContext, Form, ModelForm } from "@/lib/forms/types";
import { depositForm } from "@/lib/general/deposit";
import { oneTimeForm } from "@/lib/general/oneTime";
import { operatorForm } from "@/lib/general/operator";
import { streamForm } from "@/lib/general/stream";
import { stagesForm } from "@/lib/projects/form";
import { stayForm } from "@/lib/stays/form";
import { planForm } from "@/lib/subscriptions/form";
import { MODEL_NAMES, type CustomTerms, type KnownTerms } from "@/lib/trust/models";

const FORMS = {
  oneTime: oneTimeForm,
  stream: streamForm,
  stages: stagesForm,
  deposit: depositForm,
  operator: operatorForm,
  plan: planForm,
  stay: stayForm,
  event: eventForm,
};

/** A trust model, or a stay, an event or a plan, which are built on one. */
export type FormName = keyof typeof FORMS;

export type FormDrafts = { [Name in FormName]: (typeof FORMS)[Name]["blank"] };

export const FORM_NAMES = Object.keys(FORMS) as FormName[];

export function formNamed<Name extends FormName>(name: Name): Form<FormDrafts[Name]> {
  const forms: { [One in FormName]: Form<FormDrafts[One]> } = FORMS;
  return forms[name];
}

/** The forms that these contracts take. */
export function listForms(contracts: AccessContracts): readonly FormName[] {
  return supports(contracts, "options") ? FORM_NAMES : MODEL_NAMES;
}

/** What most sellers come to do. On the first release's contracts, only a stream renews by itself. */
export function listMainForms(contracts: AccessContracts): FormName[] {
  return supports(contracts, "options")
    ? ["stay", "event", "plan", "stages", "operator"]
    : ["stream", "stages", "operator"];
}

export interface TermsDraft {
  model: FormName | "custom";
  currency: Address | undefined;
  /** What was typed in each form, so that trying another loses nothing. */
  fields: Partial<FormDrafts>;
  /** The terms of a model that the app doesn't know. They can be kept or replaced, not edited. */
  custom?: CustomTerms;
  /** The options of the role that is being edited. Those that have no field stay as they are. */
  kept?: RoleOptions;
  /** The same for a role that is added beside another, for as long as it stays in that one's form. */
  like?: { model: FormName; options: RoleOptions | undefined };
}

type Deal = Pick<RoleConfig, "terms" | "options">;

export function isBookingForm(name: TermsDraft["model"]): name is "stay" | "event" {
  return name === "stay" || name === "event";
}

export function fieldsOf<Name extends FormName>(
  { fields }: Pick<TermsDraft, "fields">,
  name: Name,
): FormDrafts[Name] {
  return fields[name] ?? formNamed(name).blank;
}

/** The terms with which a role starts, when it is added beside one that has these. */
export function termsBeside(first: TermsDraft): TermsDraft {
  const { model, currency, kept } = first;
  const fields = model !== "custom" && formNamed(model).another?.(fieldsOf(first, model));
  return fields
    ? { model, currency, fields: { [model]: fields }, like: { model, options: kept } }
    : { model: "oneTime", currency, fields: {} };
}

/** What the calendar counts in, once any of these books it. */
export function calendarUnitOf(drafts: readonly TermsDraft[]): number | undefined {
  const first = drafts.find(({ model }) => model === "stay");
  return first && fieldsOf(first, "stay").unit;
}

export function toTermsDraft(
  { terms, options }: Deal,
  known: Decimals,
  timeZone?: string,
): TermsDraft {
  const { currency } = terms;
  const base = { currency, ...(options && { kept: options }) };
  if (terms.model === "custom") return { ...base, model: "custom", fields: {}, custom: terms };

  const decimals = known[currency.toLowerCase()] ?? 0;
  const { stay, date } = options ?? {};
  if (stay) {
    const draft = stayForm.toDraft(terms, { ...options, stay }, { decimals, timeZone });
    return { ...base, model: "stay", fields: { stay: draft } };
  }
  if (date) {
    const draft = eventForm.toDraft(terms, { ...options, date }, { decimals, timeZone });
    return { ...base, model: "event", fields: { event: draft } };
  }
  if (options?.plan && terms.model === "oneTime") {
    return { ...base, model: "plan", fields: { plan: planForm.toDraft(terms, decimals) } };
  }
  const draft = formOf(terms.model).toDraft(terms, decimals);
  return { ...base, model: terms.model, fields: { [terms.model]: draft } };
}

export function readTerms(
  reader: FieldReader,
  draft: TermsDraft,
  facts: Omit<BookingContext, "currency" | "decimals" | "kept"> & { decimals: Decimals },
): Deal {
  const { currency = ETH } = draft;
  const kept = draft.kept ?? (draft.like?.model === draft.model ? draft.like.options : undefined);
  if (draft.model === "custom" && draft.custom) return { terms: draft.custom };
  const model = draft.model === "custom" ? "oneTime" : draft.model;
  const decimals = readDecimals(reader, draft.currency, facts.decimals);
  const context = { ...facts, currency, decimals, kept };

  if (model === "event") return eventForm.read(fieldsOf(draft, model), reader, context);
  if (kept?.date)
    reader.report("model", "Tickets keep their date. To sell something else, add it beside them.");
  if (model === "stay") return stayForm.read(fieldsOf(draft, model), reader, context);
  if (model === "plan") {
    const options = kept?.plan ? kept : { plan: true, takesCodes: true };
    return { terms: planForm.read(fieldsOf(draft, model), reader, context), options };
  }
  const terms = formOf(model).read(fieldsOf(draft, model), reader, context);
  // Given no options, a role would go on booking the calendar, or being a plan.
  return kept?.stay || kept?.plan ? { terms, options: {} } : { terms };
}

function formOf(model: KnownTerms["model"]): ModelForm<KnownTerms, FormDrafts[typeof model]> {
  return FORMS[model];
}
