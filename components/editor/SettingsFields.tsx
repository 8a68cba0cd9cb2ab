"use client";

import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { CapField } from "@/components/forms/CapField";
import type { EditorProps } from "@/components/forms/types";
import { Checkbox } from "@/components/ui/Checkbox";
import { RadioCards, type RadioCard } from "@/components/ui/RadioCards";
import type { Accessibility } from "@/lib/access/types";
import type { SettingsDraft } from "@/lib/editor/settings";

const ACCESSIBILITIES: RadioCard<Accessibility>[] = [
  { value: "public", label: "Anyone", description: "Public: all who meet a role's requirements." },
  {
    value: "protected",
    label: "People I approve",
    description: "Protected: they ask, or you invite them.",
  },
  { value: "private", label: "Nobody for now", description: "Private: closed to new members." },
];

/** Who can join, how many, and whether a membership can be ended early. */
export function SettingsFields(props: EditorProps<SettingsDraft>): ReactNode {
  const { field, change } = bind(props);
  const { fungibleConnections } = props.value;
  return (
    <div className="@container space-y-5">
      <RadioCards label="Who can join" options={ACCESSIBILITIES} {...field("accessibility")} />
      <Checkbox
        label="Either side can end a membership early"
        hint={
          fungibleConnections
            ? "Members can leave or change role. You can remove one, by returning what you have not earned."
            : "Each membership is final: its member can't leave and you can't remove them, even if you change this later."
        }
        checked={fungibleConnections}
        onChange={(checked) => change({ fungibleConnections: checked })}
      />
      <CapField
        label="Seats in all"
        hint="Members at one time, over all roles."
        {...field("maxConnections")}
      />
    </div>
  );
}
