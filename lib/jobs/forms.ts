import type { Address } from "viem";

import type { RoleOptions } from "@/lib/access/options";
import type { RoleConfig } from "@/lib/access/types";
import { ETH } from "@/lib/chain/call";
import { eventForm } from "@/lib/events/form";
import { readDecimals, type Decimals } from "@/lib/forms/facts";
import type { FieldReader } from "@/lib/forms/fieldReader";
import type { BookingContext, ModelForm } from "@/lib/forms/types";
import { depositForm } from "@/lib/general/deposit";
import { oneTimeForm } from "@/lib/general/oneTime";
import { operatorForm } from "@/lib/general/operator";
import { streamForm } from "@/lib/general/stream";
import { stagesForm } from "@/lib/projects/form";
import { stayForm } from "@/lib/stays/form";
import { planForm } from "@/lib/subscriptions/form";
import type { CustomTerms, KnownTerms } from "@/lib/trust/models";

const FORMS = {
  oneTime: oneTimeForm,
  stream: streamForm,
  stages: stagesForm,
  deposit: depositForm,
  operator: operatorForm,
  stay: stayForm,
  event: eventForm,
  plan: planForm,
};

/** A trust model, or a stay, an event or a plan, which are built on one. */
export type FormName = keyof typeof FORMS;

export type FormDrafts = { [Name in FormName]: (typeof FORMS)[Name]["blank"] };

export interface TermsDraft {
  model: FormName | "custom";
  currency: Address | undefined;
  /** What was typed in each form, so that trying another loses nothing. */
  fields: Partial<FormDrafts>;
  /** The terms of a model that the app doesn't know. They can be kept or replaced, not edited. */
  custom?: CustomTerms;
  /** The options of the role that is being edited. Those that have no field stay as they are. */
  kept?: RoleOptions;
}

type Deal = Pick<RoleConfig, "terms" | "options">;

export function isBookingForm(name: TermsDraft["model"]): name is "stay" | "event" {
  return name === "stay" || name === "event";
}

export function fieldsOf<Name extends FormName>(
  { fields }: Pick<TermsDraft, "fields">,
  name: Name,
): FormDrafts[Name] {
  return fields[name] ?? (FORMS[name].blank as FormDrafts[Name]);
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
  const { currency = ETH, kept } = draft;
  if (draft.model === "custom" && draft.custom) return { terms: draft.custom };
  const model = draft.model === "custom" ? "oneTime" : draft.model;
  const decimals = readDecimals(reader, draft.currency, facts.decimals);
  const context = { ...facts, currency, decimals, kept };

  if (model === "event") return eventForm.read(fieldsOf(draft, model), reader, context);
  if (kept?.date)
    reader.report("model", "A role that has had a date keeps one. Add another role instead.");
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
