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
import { useDeployment } from "@/hooks/config/useDeployment";
import { supports } from "@/lib/config/features";
import { fieldsOf, type FormDrafts, type FormName, type TermsDraft } from "@/lib/jobs/forms";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { MODEL_NAMES } from "@/lib/trust/models";

const EDITORS: {
  [Name in FormName]: { Fields: ComponentType<ModelFieldsProps<FormDrafts[Name]>>; hint: string };
} = {
  stay: { Fields: StayFields, hint: "The price is held until check-out." },
  event: { Fields: EventFields, hint: "The price is held until the event ends." },
  plan: { Fields: PlanFields, hint: "Each period's price is yours at once." },
  oneTime: { Fields: OneTimeFields, hint: "The price is yours at once." },
  stream: { Fields: StreamFields, hint: "Members prepay, and are in until that runs out." },
  stages: { Fields: StagesFields, hint: "Each stage's money is held until it is approved." },
  deposit: { Fields: DepositFields, hint: "Part is yours at once, and part is held." },
  operator: { Fields: OperatorFields, hint: "A third party pays you, or refunds the member." },
};

const LABELS = {
  ...MODEL_LABELS,
  stay: "For a stay",
  event: "For an event",
  plan: "By subscription",
};

/** How a role is paid for: the trust model, the currency and the model's own fields. */
export function TermsFields({
  children,
  ...props
}: EditorProps<TermsDraft> & { children?: ReactNode }): ReactNode {
  const { field } = bind(props);
  const { model, custom } = props.value;
  const models: TermsDraft["model"][] = [...MODEL_NAMES];
  if (supports(useDeployment().contracts, "options")) models.push("plan", "stay", "event");
  if (custom) models.push("custom");
  return (
    <>
      <Pair>
        <More>
          <Select
            label="How members pay"
            hint={model !== "custom" && EDITORS[model].hint}
            options={models.map((value) => ({ value, label: LABELS[value] }))}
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
  const Fields: ComponentType<ModelFieldsProps<FormDrafts[Model]>> = EDITORS[model].Fields;
  return (
    <Fields
      currency={value.currency}
      value={fieldsOf(value, model)}
      problems={problems}
      onChange={(fields) => onChange({ ...value, fields: { ...value.fields, [model]: fields } })}
    />
  );
}
