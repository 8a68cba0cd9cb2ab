"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { Checkbox } from "@/components/ui/Checkbox";
import { Select } from "@/components/ui/Select";
import { useJobWords } from "@/hooks/access/useJobWords";
import { partName } from "@/lib/access/names";
import { EVERY_ROLE } from "@/lib/posts/posts";

interface ReadersFieldProps extends TabProps {
  value: number[];
  onChange: (roles: number[]) => void;
}

/** Who may read a post. */
export function ReadersField({ access, value, onChange }: ReadersFieldProps): ReactNode {
  const { buyer, offer } = useJobWords();
  const all = access.roles.map(({ id }) => id);
  const roles = { members: [EVERY_ROLE], everyone: [], some: all };
  const kind = value.length === 0 ? "everyone" : value.includes(EVERY_ROLE) ? "members" : "some";
  const options = [
    { value: "members", label: `All ${buyer}s` },
    ...(all.length > 1 || kind === "some"
      ? [{ value: "some", label: `Only some ${offer}s` } as const]
      : []),
    { value: "everyone", label: "Everyone" },
  ] as const;
  return (
    <div className="space-y-3">
      <Select
        label="Who can read it"
        options={options}
        value={kind}
        onChange={(next) => onChange(roles[next])}
      />
      {kind === "some" &&
        access.roles.map(({ id, name }) => (
          <Checkbox
            key={id}
            label={partName(name)}
            checked={value.includes(id)}
            // With none ticked it would be for everyone.
            disabled={value.join() === `${id}`}
            onChange={(isOn) =>
              onChange(isOn ? [...value, id] : value.filter((other) => other !== id))
            }
          />
        ))}
    </div>
  );
}
