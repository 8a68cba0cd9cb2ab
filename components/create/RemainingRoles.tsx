"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccess, useAccessRef } from "@/hooks/access/useAccess";
import { useWallet } from "@/hooks/chain/useWallet";
import { setRole } from "@/lib/access/manage";
import type { RoleConfig } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { formatCount } from "@/lib/text/format";

interface RemainingRolesProps {
  accessId: bigint;
  roles: readonly RoleConfig[];
  onFinish: () => void;
}

/** Adds the roles that did not fit in the mint. The chain says which are still to do. */
export function RemainingRoles({ accessId, roles, onFinish }: RemainingRolesProps): ReactNode {
  const ref = useAccessRef(accessId);
  const query = useAccess(accessId);
  const { account } = useWallet();
  const { data: access } = query;
  const left = roles.filter(({ id }) => !access?.roles.some((role) => role.id === id));
  const count = formatCount(left.length, "role");

  return (
    <Card
      title={`Access #${accessId} is created`}
      description="Its roles did not all fit in one transaction. You can leave, and finish on this page later."
      className="max-w-2xl"
    >
      <QueryState query={query}>
        {() =>
          left.length === 0 ? (
            <Button onClick={onFinish}>Manage it</Button>
          ) : (
            <div className="flex flex-wrap items-start justify-between gap-3">
              <WriteButton
                id={`later-roles-${accessId}`}
                label={`Add ${count}`}
                doneMessage="The roles are added"
                call={left.map((role) => setRole({ ...ref, role }))}
                disabledReason={
                  account &&
                  !sameAddress(account, access?.holder) &&
                  "Switch to the account that holds this access."
                }
              />
              <DialogButton
                variant="ghost"
                label="Go without them"
                description={`What you entered for the last ${count} is deleted.`}
              >
                {() => (
                  <Button variant="danger" onClick={onFinish}>
                    Delete them
                  </Button>
                )}
              </DialogButton>
            </div>
          )
        }
      </QueryState>
    </Card>
  );
}
