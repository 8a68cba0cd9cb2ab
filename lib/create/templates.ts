import type { AccessContracts } from "@/lib/access/types";
import { supports } from "@/lib/config/features";
import type { RoleDraft } from "@/lib/editor/role";
import { fieldsOf, type FormDrafts, type FormName } from "@/lib/jobs/forms";
import { DAY } from "@/lib/text/format";

interface Template<Name extends FormName> {
  title: string;
  description: string;
  roleName: string;
  /** What differs from the model's blank form. Prices are left to the holder. */
  fields: Partial<FormDrafts[Name]>;
}

/** What most sellers come to do. On the first release's contracts, only a stream renews by itself. */
export function listJobs(contracts: AccessContracts): FormName[] {
  return supports(contracts, "options")
    ? ["stay", "event", "plan", "stages", "operator"]
    : ["stream", "stages", "operator"];
}

/** The templates that are among all the options. */
export const OTHER_TEMPLATES = ["oneTime", "stream", "deposit"] as const;

/** A place to start for each form. */
export const TEMPLATES: { [Name in FormName]: Template<Name> } = {
  stay: {
    title: "Stay",
    description: "A flat, a room or a desk, booked on a calendar.",
    roleName: "Guest",
    fields: {},
  },
  event: {
    title: "Event",
    description: "Tickets for a date, checked at the door.",
    roleName: "Ticket",
    fields: {},
  },
  oneTime: {
    title: "Pass",
    description: "One payment, for a set time or for ever.",
    roleName: "Pass",
    fields: { duration: DAY, canBook: true },
  },
  plan: {
    title: "Subscription",
    description: "Renews by itself, with trials, codes and several plans.",
    roleName: "Subscriber",
    fields: {},
  },
  stream: {
    title: "Pay as you go",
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
export function applyTemplate(role: RoleDraft, model: FormName): RoleDraft {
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
