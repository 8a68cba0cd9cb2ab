import type { RoleDraft } from "@/lib/editor/role";
import { FORM_NAMES, formNamed, type FormName } from "@/lib/jobs/forms";

/** The role under a form's template. Nothing that the holder has typed is lost. */
export function applyTemplate(role: RoleDraft, model: FormName): RoleDraft {
  const { blank, template } = formNamed(model);
  const isOwnName =
    role.name !== "" && !FORM_NAMES.some((one) => formNamed(one).template.roleName === role.name);
  const preset = { [model]: { ...blank, ...template.fields } };
  return {
    ...role,
    name: isOwnName ? role.name : template.roleName,
    terms: { ...role.terms, model, fields: { ...preset, ...role.terms.fields } },
  };
}
