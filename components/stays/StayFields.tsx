import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { More } from "@/components/forms/More";
import { Pair } from "@/components/forms/Pair";
import { RefundFields } from "@/components/forms/RefundFields";
import { DisputeFields, type ModelFieldsProps } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import { Select } from "@/components/ui/Select";
import { TextField } from "@/components/ui/TextField";
import { STAY_UNITS, type StayDraft } from "@/lib/stays/form";
import { isNightly } from "@/lib/sales/units";
import { formatEachUnit } from "@/lib/sales/spans";
import { formatDuration } from "@/lib/text/format";

const UNITS = STAY_UNITS.map((unit) => ({
  value: unit,
  label: isNightly({ unit }) ? "Nights" : `Slots of ${formatDuration(unit)}`,
}));

export function StayFields({ currency, ...props }: ModelFieldsProps<StayDraft>): ReactNode {
  const { field, part } = bind(props);
  const byNight = isNightly(props.value);
  const length = { symbol: byNight ? "nights" : "slots", decimals: 0 };

  return (
    <>
      <More>
        <Pair>
          <Select
            label="Booked in"
            hint="An access keeps the first that it is given."
            options={UNITS}
            {...field("unit")}
          />
        </Pair>
      </More>
      <Pair>
        <AmountField
          label={`Price ${formatEachUnit(props.value)}`}
          placeholder=""
          currency={currency}
          {...field("price")}
        />
        <AmountField label="Shortest stay" unit={length} {...field("shortest")} />
        <TextField
          type="time"
          label={byNight ? "Check-in" : "Opens"}
          {...field(byNight ? "checkIn" : "opens")}
        />
        <TextField
          type="time"
          label={byNight ? "Check-out" : "Closes"}
          {...field(byNight ? "checkOut" : "closes")}
        />
        <More>
          <AmountField label="Longest stay" unit={length} {...field("longest")} />
          <DurationField label="How far ahead" {...field("maxAdvance")} />
          <AmountField
            label="Security deposit"
            optional
            hint="It goes back to the guest, unless you dispute that."
            currency={currency}
            {...field("deposit")}
          />
          <AmountField
            label="Most in one booking"
            hint="Rooms or desks. Say how many you have on your calendar."
            unit={{ symbol: "places", decimals: 0 }}
            {...field("maxQuantity")}
          />
        </More>
      </Pair>
      <RefundFields {...part("refunds")} />
      {props.value.deposit.trim() !== "" && (
        <DisputeFields
          {...part("disputes")}
          dueTo="member"
          reviewHint="From check-out. If you say nothing, the deposit goes back."
        />
      )}
    </>
  );
}
