"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { zeroAddress } from "viem";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Badge } from "@/components/ui/Badge";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Dialog } from "@/components/ui/Dialog";
import { Loading } from "@/components/ui/Skeleton";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import {
  hasAccessorExpired,
  isUnlimited,
  type BackedAccessor,
  type BackedToken,
} from "@/lib/backed/reads";
import { removeAccessor } from "@/lib/backed/writes";
import { sameAddress } from "@/lib/chain/address";

import { Allowance } from "./Allowance";

const AccessorForm = dynamic(() => import("./AccessorForm").then((file) => file.AccessorForm), {
  loading: () => <Loading rows={1} />,
});

export function AccessorsCard({
  token,
  isOwner,
}: {
  token: BackedToken;
  isOwner: boolean;
}): ReactNode {
  const [editing, setEditing] = useState<BackedAccessor | "new">();
  const { accessors, accessorLimit } = token;
  const close = (): void => setEditing(undefined);

  return (
    <Card
      flush
      title="Accessors"
      description={`Who may draw on this token: ${accessors.length} of at most ${accessorLimit}.`}
      action={
        isOwner && (
          <Button
            variant="secondary"
            size="sm"
            disabledReason={accessors.length >= accessorLimit && "Remove one first."}
            onClick={() => setEditing("new")}
          >
            Add an accessor
          </Button>
        )
      }
    >
      {accessors.length === 0 && (
        <p className="p-4 text-sm text-muted sm:px-6">Nobody can draw on it now.</p>
      )}
      <ul className="divide-y">
        {accessors.map((accessor) => (
          <AccessorRow
            key={accessor.account}
            token={token}
            accessor={accessor}
            onEdit={isOwner ? () => setEditing(accessor) : undefined}
          />
        ))}
      </ul>
      <Dialog
        open={Boolean(editing)}
        onClose={close}
        title={editing === "new" ? "Add an accessor" : "Change a permission"}
      >
        <AccessorForm
          token={token}
          existing={editing === "new" ? undefined : editing}
          onDone={close}
        />
      </Dialog>
    </Card>
  );
}

interface AccessorRowProps {
  token: BackedToken;
  accessor: BackedAccessor;
  /** Given for the owner only. */
  onEdit?: () => void;
}

function AccessorRow({ token: { id, currency }, accessor, onEdit }: AccessorRowProps): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const now = useChainTime() ?? 0n;
  const isSelf = sameAddress(useWallet().account, accessor.account);
  const { account, recipient, remaining, renewsAt, expiry } = accessor;
  const isExpired = hasAccessorExpired(accessor, now);

  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-3 p-4 text-sm sm:px-6">
      <div className="min-w-0 flex-1 basis-64 space-y-1">
        <div className="flex flex-wrap items-center gap-2 font-medium">
          <AddressLabel address={account} />
          {isExpired && <Badge>Expired</Badge>}
        </div>
        <p className="first-letter:uppercase">
          <Allowance accessor={accessor} currency={currency} />, to{" "}
          {recipient === zeroAddress ? "anyone" : <AddressLabel address={recipient} copy={false} />}
        </p>
        <p className="text-[13px] text-muted">
          {isUnlimited(accessor.allowance) ? (
            "No limit"
          ) : (
            <>
              <Amount value={remaining} currency={currency} /> left
            </>
          )}
          {renewsAt !== 0n && (
            <>
              {" "}
              · renews <Time value={renewsAt} format="date" />
            </>
          )}
          {expiry !== 0n && (
            <>
              {" "}
              · {isExpired ? "ended" : "ends"} <Time value={expiry} />
            </>
          )}
        </p>
      </div>
      <div className="flex gap-2">
        {onEdit && (
          <Button variant="secondary" size="sm" onClick={onEdit}>
            Change
          </Button>
        )}
        {(onEdit || isSelf) && (
          <WriteButton
            compact
            variant="secondary"
            size="sm"
            label={onEdit ? "Remove" : "Step down"}
            doneMessage="The accessor is removed"
            call={removeAccessor({ address, id, accessor: account })}
          />
        )}
      </div>
    </li>
  );
}
