import type { ReactNode } from "react";

import { Price } from "@/components/terms/Price";
import { RadioCards } from "@/components/ui/RadioCards";
import { useJobWords } from "@/hooks/access/useJobWords";
import { partName } from "@/lib/access/names";
import type { Role } from "@/lib/access/types";
import { capitalise, formatCount } from "@/lib/text/format";

interface RolePickerProps {
  roles: readonly Role[];
  invitedTo: readonly number[];
  value: number;
  onChange: (role: number) => void;
}

function describe(role: Role, isInvited: boolean, place: string): string {
  const { invitationOnly, proofs, maxConnections, connections } = role;
  const notes = [
    isInvited ? "You are invited" : invitationOnly && "By invitation",
    proofs.list.length > 0 && formatCount(proofs.required || proofs.list.length, "requirement"),
    maxConnections > 0 &&
      `${connections} of ${formatCount(maxConnections, role.options?.date ? "ticket" : place)} taken`,
  ];
  return notes.filter(Boolean).join(" · ");
}

export function RolePicker({ roles, invitedTo, value, onChange }: RolePickerProps): ReactNode {
  const { offer, place } = useJobWords();
  const options = roles.map((role) => ({
    value: role.id,
    label: partName(role.name),
    aside: <Price terms={role.terms} options={role.options} />,
    description: describe(role, invitedTo.includes(role.id), place),
  }));
  const [only] = options;
  if (!only || options.length > 1)
    return <RadioCards label={capitalise(offer)} hideLabel {...{ value, onChange, options }} />;

  return (
    <div role="group" aria-label={only.label} className="min-w-0 text-sm">
      <p className="flex flex-wrap justify-between gap-x-3 text-base font-medium">
        <span className="min-w-0">{only.label}</span>
        {only.aside}
      </p>
      {only.description && <p className="mt-0.5 text-muted">{only.description}</p>}
    </div>
  );
}
