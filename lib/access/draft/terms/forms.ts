import type { Address } from "viem";

import { readDecimals, type Decimals } from "@/lib/access/draft/facts";
import type { FieldReader } from "@/lib/access/draft/fieldReader";
import { depositForm } from "@/lib/access/draft/terms/deposit";
import { oneTimeForm } from "@/lib/access/draft/terms/oneTime";
import { operatorForm } from "@/lib/access/draft/terms/operator";
import { stagesForm } from "@/lib/access/draft/terms/stages";
import { streamForm } from "@/lib/access/draft/terms/stream";
import type { ModelForm, TermsContext } from "@/lib/access/draft/terms/types";
import type { CustomTerms, KnownTerms, ModelName, Terms } from "@/lib/trust/models";
import { ETH } from "@/lib/tx/call";

const FORMS = {
  oneTime: oneTimeForm,
  stream: streamForm,
  stages: stagesForm,
  deposit: depositForm,
  operator: operatorForm,
};

export type KnownModel = KnownTerms["model"];
export type ModelDrafts = { [Model in KnownModel]: (typeof FORMS)[Model]["blank"] };

export interface TermsDraft {
  model: ModelName;
  currency: Address | undefined;
  /** What was typed for each model, so that trying another loses nothing. */
  fields: Partial<ModelDrafts>;
  /** The terms of a model that the app doesn't know. They can be kept or replaced, not edited. */
  custom?: CustomTerms;
}

export function fieldsOf<Model extends KnownModel>(
  { fields }: Pick<TermsDraft, "fields">,
  model: Model,
): ModelDrafts[Model] {
  return fields[model] ?? (FORMS[model].blank as ModelDrafts[Model]);
}

export function toTermsDraft(terms: Terms, decimals: Decimals): TermsDraft {
  const { model, currency } = terms;
  if (terms.model === "custom") return { model, currency, fields: {}, custom: terms };
  const draft = formOf(terms.model).toDraft(terms, decimals[currency.toLowerCase()] ?? 0);
  return { model, currency, fields: { [model]: draft } };
}

export function readTerms(
  reader: FieldReader,
  draft: TermsDraft,
  context: Pick<TermsContext, "holder" | "locksNft"> & { decimals: Decimals },
): Terms {
  if (draft.model === "custom" && draft.custom) return draft.custom;
  const model = draft.model === "custom" ? "oneTime" : draft.model;
  const decimals = readDecimals(reader, draft.currency, context.decimals);
  const currency = draft.currency ?? ETH;
  return formOf(model).read(fieldsOf(draft, model), reader, { ...context, currency, decimals });
}

function formOf(model: KnownModel): ModelForm<KnownTerms, ModelDrafts[KnownModel]> {
  return FORMS[model];
}
