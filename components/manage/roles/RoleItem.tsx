"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { EditRole } from "@/components/manage/roles/RoleForm";
import { Price } from "@/components/terms/Price";
import { ProofList } from "@/components/terms/ProofList";
import { TermsSummary } from "@/components/terms/TermsSummary";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { Disclosure } from "@/components/ui/Disclosure";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useOffer } from "@/hooks/access/useOffer";
import { retireRole } from "@/lib/access/manage";
import { partName } from "@/lib/access/names";
import type { Role } from "@/lib/access/types";
import { isolate } from "@/lib/text/direction";
import { formatCount } from "@/lib/text/format";
import { getEntryTerms } from "@/lib/trust/models";

interface RoleProps extends TabProps {
  role: Role;
}

export function RoleItem({ access, role }: RoleProps): ReactNode {
  const { buyer, offer, place } = useJobWords();
  const { id, terms, proofs, connections, maxConnections, invitationOnly, isRetired } = role;
  const ref = useAccessRef(access.id);
  const name = partName(role.name);
  const edit = isRetired ? "Bring back" : "Edit";

  const badges = (
    <span className="flex flex-wrap gap-1.5">
      {invitationOnly && <Badge>By invitation</Badge>}
      {connections > 0 && <Badge>{formatCount(connections, place)} taken</Badge>}
      {maxConnections > 0 && <Badge>{maxConnections} at most</Badge>}
    </span>
  );
  return (
    <Card
      level={3}
      title={name}
      description={<Price terms={terms} options={role.options} />}
      action={badges}
    >
      {!isRetired && getEntryTerms(terms).agent && <Acceptance access={access} role={role} />}
      <Disclosure summary={`What ${buyer}s read`}>
        <TermsSummary
          terms={terms}
          options={role.options}
          isFungible={access.settings.fungibleConnections}
        />
        <ProofList proofs={proofs} />
      </Disclosure>
      <div className="flex flex-wrap gap-2">
        {role.cancelledAt === undefined && (
          <DialogButton label={edit} title={`${edit} ${isolate(name)}`} size="sm" wide>
            {(close) => <EditRole access={access} role={role} onDone={close} />}
          </DialogButton>
        )}
        {!isRetired && (
          <DialogButton label="Retire" title={`Retire ${isolate(name)}`} variant="ghost" size="sm">
            {(close) => (
              <>
                <p className="text-sm">
                  Nobody can buy, renew or top up this {offer}, and requests for it become void. Its{" "}
                  {buyer}s keep their terms until their time is up. You can bring it back later.
                </p>
                <WriteButton
                  id={`retire-${access.id}-${id}`}
                  label={`Retire the ${offer}`}
                  doneMessage={`The ${offer} is retired`}
                  variant="danger"
                  fullWidth
                  call={retireRole({ ...ref, role: id })}
                  onSuccess={close}
                />
              </>
            )}
          </DialogButton>
        )}
      </div>
    </Card>
  );
}

function Acceptance({ access, role }: RoleProps): ReactNode {
  const { agent } = getEntryTerms(role.terms);
  if (!useOffer(access.id, role.id).data?.awaitsOperator || !agent) return null;
  return (
    <Notice tone="warn" title="Waiting for its operator">
      Nobody can join until <AddressLabel address={agent} copy={false} /> accepts these terms, on
      the Desk page.
    </Notice>
  );
}
