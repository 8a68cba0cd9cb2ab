import { Plus } from "lucide-react";
import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { ItemBox } from "@/components/forms/ItemBox";
import { Pair } from "@/components/forms/Pair";
import { PercentField } from "@/components/forms/terms";
import type { EditorProps } from "@/components/forms/types";
import { Button } from "@/components/ui/Button";
import { DurationField } from "@/components/ui/DurationField";
import { Select } from "@/components/ui/Select";
import { problemsIn } from "@/lib/forms/problems";
import { MAX_REFUND_STEPS, POLICIES, toRefundsDraft, type RefundsDraft } from "@/lib/forms/refunds";

const OPTIONS = [
  ...Object.entries(POLICIES).map(([value, { label }]) => ({
    value: value as RefundsDraft["policy"],
    label,
  })),
  { value: "custom" as const, label: "Steps of my own" },
];

/** A cancellation policy: a usual one, or up to three steps. */
export function RefundFields(props: EditorProps<RefundsDraft>): ReactNode {
  const { value, onChange, problems } = props;
  const { change } = bind(props);
  const { policy, steps } = value;

  return (
    <>
      <Select
        label="Cancellation"
        hint="The contract holds the money until the end, so a refund never waits on you."
        options={OPTIONS}
        value={policy}
        onChange={(next) =>
          onChange(
            next === "custom" ? { steps, policy: next } : toRefundsDraft(POLICIES[next].steps),
          )
        }
      />
      {policy === "custom" && (
        <div className="space-y-3">
          {steps.map((step, index) => {
            const { field } = bind({
              value: step,
              problems: problemsIn(problems, `steps.${index}`),
              onChange: (next) => change({ steps: steps.with(index, next) }),
            });
            return (
              <ItemBox
                key={index}
                title={`Step ${index + 1}`}
                onRemove={() => change({ steps: steps.toSpliced(index, 1) })}
              >
                <Pair>
                  <PercentField label="Share back" {...field("share")} />
                  <DurationField label="Until, before the start" {...field("notice")} />
                </Pair>
              </ItemBox>
            );
          })}
          <Button
            variant="secondary"
            size="sm"
            disabledReason={
              steps.length >= MAX_REFUND_STEPS && `There can be ${MAX_REFUND_STEPS} at most.`
            }
            onClick={() => change({ steps: [...steps, { notice: undefined, share: "" }] })}
          >
            <Plus aria-hidden className="size-4" />
            Add a step
          </Button>
        </div>
      )}
    </>
  );
}
