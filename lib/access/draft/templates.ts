import type { RoleDraft } from "@/lib/access/draft/role";
import { fieldsOf, type KnownModel, type ModelDrafts } from "@/lib/access/draft/terms/forms";
import { DAY } from "@/lib/text/format";

interface Template<Model extends KnownModel> {
  title: string;
  description: string;
  roleName: string;
  /** What differs from the model's blank form. Prices are left to the holder. */
  fields: Partial<ModelDrafts[Model]>;
}

/** A place to start for each trust model. */
export const TEMPLATES: { [Model in KnownModel]: Template<Model> } = {
  oneTime: {
    title: "Ticket",
    description: "One payment, for a set time or for ever.",
    roleName: "Ticket",
    fields: { duration: DAY, canBook: true },
  },
  stream: {
    title: "Subscription",
    description: "Paid by the second, from a prepaid balance.",
    roleName: "Subscriber",
    fields: {},
  },
  stages: {
    title: "Project",
    description: "Paid in stages, each held until it is approved.",
    roleName: "Client",
    fields: {},
  },
  deposit: {
    title: "Rental",
    description: "A price, and a deposit that is held until the end.",
    roleName: "Guest",
    fields: { canBook: true },
  },
  operator: {
    title: "Managed booking",
    description: "A third party holds the payment, and insures it.",
    roleName: "Traveller",
    fields: { canBook: true },
  },
};

/** The role under a template. Nothing that the holder has typed is lost. */
export function applyTemplate(role: RoleDraft, model: KnownModel): RoleDraft {
  const { roleName, fields } = TEMPLATES[model];
  const isOwnName =
    role.name !== "" && !Object.values(TEMPLATES).some((one) => one.roleName === role.name);
  const preset = { [model]: { ...fieldsOf({ fields: {} }, model), ...fields } };
  return {
    ...role,
    name: isOwnName ? role.name : roleName,
    terms: { ...role.terms, model, fields: { ...preset, ...role.terms.fields } },
  };
}
