"use client";

import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { CapField } from "@/components/forms/CapField";
import type { EditorProps } from "@/components/forms/types";
import { Checkbox } from "@/components/ui/Checkbox";
import { RadioCards, type RadioCard } from "@/components/ui/RadioCards";
import { useJobWords } from "@/hooks/access/useJobWords";
import type { Accessibility } from "@/lib/access/types";
import type { SettingsDraft } from "@/lib/editor/settings";
import { capitalise } from "@/lib/text/format";

const ACCESSIBILITIES: RadioCard<Accessibility>[] = [
  { value: "public", label: "Anyone", description: "Public: all who meet the requirements." },
  {
    value: "protected",
    label: "People I approve",
    description: "Protected: they ask, or you invite them.",
  },
  { value: "private", label: "Nobody for now", description: "Private: sales are closed." },
];

/** Who can join, how many, and whether a membership can be ended early. */
export function SettingsFields(props: EditorProps<SettingsDraft>): ReactNode {
  const { buyer, offer, place } = useJobWords();
  const { field, change } = bind(props);
  const { fungibleConnections } = props.value;
  return (
    <div className="@container space-y-5">
      <RadioCards label="Who can join" options={ACCESSIBILITIES} {...field("accessibility")} />
      <Checkbox
        label="Either side can end a membership early"
        hint={
          fungibleConnections
            ? `A ${buyer} can leave or change ${offer}. You can remove one, by returning what you have not earned.`
            : `Each membership is final: its ${buyer} can't leave and you can't remove them, even if you change this later.`
        }
        checked={fungibleConnections}
        onChange={(checked) => change({ fungibleConnections: checked })}
      />
      <CapField
        label={`${capitalise(place)}s in all`}
        hint={`At one time, over all ${offer}s.`}
        {...field("maxConnections")}
      />
    </div>
  );
}
