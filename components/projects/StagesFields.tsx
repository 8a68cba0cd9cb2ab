import { ArrowUp, Plus } from "lucide-react";
import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { ItemBox } from "@/components/forms/ItemBox";
import { Pair } from "@/components/forms/Pair";
import { BookingFields, DisputeFields, type ModelFieldsProps } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { Button } from "@/components/ui/Button";
import { DurationField } from "@/components/ui/DurationField";
import { IconButton } from "@/components/ui/IconButton";
import { TextField } from "@/components/ui/TextField";
import { problemsIn } from "@/lib/forms/problems";
import { BLANK_STAGE, type StageDraft, type StagesDraft } from "@/lib/projects/form";
import { MAX_STAGES } from "@/lib/trust/stages";

export function StagesFields({ currency, ...props }: ModelFieldsProps<StagesDraft>): ReactNode {
  const { field, part, change } = bind(props);
  const { stages } = props.value;
  const disputes = part("disputes");
  const funding = props.problems.filter((problem) => problem.field === "fundingWindow");

  return (
    <>
      <div className="space-y-3">
        {stages.map((stage, index) => {
          const others = stages.toSpliced(index, 1);
          return (
            <ItemBox
              key={index}
              title={`Stage ${index + 1}`}
              onRemove={others.length > 0 ? () => change({ stages: others }) : undefined}
              actions={
                index > 0 && (
                  <IconButton
                    icon={ArrowUp}
                    label={`Move stage ${index + 1} up`}
                    onClick={() => change({ stages: others.toSpliced(index - 1, 0, stage) })}
                  />
                )
              }
            >
              <StageFields
                currency={currency}
                value={stage}
                problems={problemsIn(props.problems, `stages.${index}`)}
                onChange={(next) => change({ stages: stages.with(index, next) })}
              />
            </ItemBox>
          );
        })}
        <Button
          variant="secondary"
          size="sm"
          disabledReason={stages.length >= MAX_STAGES && `There can be ${MAX_STAGES} at most.`}
          onClick={() => change({ stages: [...stages, BLANK_STAGE] })}
        >
          <Plus aria-hidden className="size-4" />
          Add a stage
        </Button>
      </div>
      <BookingFields {...props} />
      <DisputeFields
        {...disputes}
        dueTo="holder"
        problems={[...disputes.problems, ...funding]}
        reviewHint="If the client says nothing about a delivery, you are paid."
      >
        <DurationField
          label="Time to fund the next stage"
          hint="If the client doesn't, the project ends."
          {...field("fundingWindow")}
        />
      </DisputeFields>
    </>
  );
}

function StageFields({ currency, ...props }: ModelFieldsProps<StageDraft>): ReactNode {
  const { field } = bind(props);
  return (
    <>
      <TextField label="What you deliver" {...field("name")} />
      <Pair>
        <AmountField label="Price" placeholder="" currency={currency} {...field("amount")} />
        <DurationField
          label="Time to deliver"
          hint="If you are late, it is refunded."
          {...field("deliveryWindow")}
        />
      </Pair>
    </>
  );
}
