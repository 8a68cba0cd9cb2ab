import type { ComponentType, ReactNode } from "react";

import { EventFields } from "@/components/events/EventFields";
import { bind } from "@/components/forms/bind";
import { More } from "@/components/forms/More";
import { Pair } from "@/components/forms/Pair";
import type { ModelFieldsProps } from "@/components/forms/terms";
import type { EditorProps } from "@/components/forms/types";
import { DepositFields } from "@/components/general/DepositFields";
import { OneTimeFields } from "@/components/general/OneTimeFields";
import { OperatorFields } from "@/components/general/OperatorFields";
import { StreamFields } from "@/components/general/StreamFields";
import { StagesFields } from "@/components/projects/StagesFields";
import { StayFields } from "@/components/stays/StayFields";
import { PlanFields } from "@/components/subscriptions/PlanFields";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { Notice } from "@/components/ui/Notice";
import { Select } from "@/components/ui/Select";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useDeployment } from "@/hooks/config/useDeployment";
import {
  fieldsOf,
  formNamed,
  listForms,
  type FormDrafts,
  type FormName,
  type TermsDraft,
} from "@/lib/jobs/forms";
import { MODEL_LABELS } from "@/lib/terms/labels";

const EDITORS: { [Name in FormName]: ComponentType<ModelFieldsProps<FormDrafts[Name]>> } = {
  stay: StayFields,
  event: EventFields,
  plan: PlanFields,
  oneTime: OneTimeFields,
  stream: StreamFields,
  stages: StagesFields,
  deposit: DepositFields,
  operator: OperatorFields,
};

/** How a role is paid for: the trust model, the currency and the model's own fields. */
export function TermsFields({
  children,
  ...props
}: EditorProps<TermsDraft> & { children?: ReactNode }): ReactNode {
  const { field } = bind(props);
  const { model, custom } = props.value;
  const { buyer } = useJobWords();
  const ways: { value: TermsDraft["model"]; label: string }[] = listForms(
    useDeployment().contracts,
  ).map((value) => ({ value, label: formNamed(value).label }));
  if (custom) ways.push({ value: "custom", label: MODEL_LABELS.custom });
  return (
    <>
      <Pair>
        <More>
          <Select
            label={`How ${buyer}s pay`}
            hint={model !== "custom" && formNamed(model).hint}
            options={ways}
            {...field("model")}
          />
        </More>
        {model !== "custom" && <CurrencyField label="Currency" {...field("currency")} />}
        {children}
      </Pair>
      {model !== "custom" && <ModelFields key={model} model={model} {...props} />}
      {model === "custom" && custom && (
        <Notice title="These terms stay as they are">
          They use a contract that this app doesn&apos;t know, so they can be replaced here but not
          edited: <AddressLabel address={custom.raw.model} />
        </Notice>
      )}
    </>
  );
}

function ModelFields<Model extends FormName>(
  props: EditorProps<TermsDraft> & { model: Model },
): ReactNode {
  const { model, value, onChange, problems } = props;
  const Fields: ComponentType<ModelFieldsProps<FormDrafts[Model]>> = EDITORS[model];
  return (
    <Fields
      currency={value.currency}
      value={fieldsOf(value, model)}
      problems={problems}
      onChange={(fields) => onChange({ ...value, fields: { ...value.fields, [model]: fields } })}
    />
  );
}
