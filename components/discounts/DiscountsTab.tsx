"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import type { TabProps } from "@/components/access/tab";
import { CodeForm, TrialForm } from "@/components/discounts/DiscountForms";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Card } from "@/components/ui/Card";
import { CopyButton } from "@/components/ui/CopyButton";
import { DialogButton } from "@/components/ui/DialogButton";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useMoney } from "@/hooks/money/useMoney";
import { useGateRead } from "@/hooks/session/useGate";
import { partName } from "@/lib/access/names";
import { isBooking } from "@/lib/access/options";
import type { Role } from "@/lib/access/types";
import { getDiscount, setDiscount, trialKey, UNLIMITED_USES } from "@/lib/sales/codes";
import { isolate } from "@/lib/text/direction";
import { formatBps, formatCount, formatTime } from "@/lib/text/format";

/** A holder's trials and codes. */
export function DiscountsTab({ access }: TabProps): ReactNode {
  const roles = access.roles.filter(({ options, isRetired }) => options?.takesCodes && !isRetired);
  const plans = roles.filter(({ options }) => !isBooking(options));
  return (
    <div className="max-w-3xl space-y-6">
      {plans.length > 0 && (
        <Card
          title="Trials"
          description="A free or cheaper first period. Anyone gets it with no code, once for each account."
        >
          <ul aria-label="Trials" className="divide-y">
            {plans.map((role) => (
              <DiscountRow
                key={role.id}
                access={access}
                title={partName(role.name)}
                discountKey={trialKey(role.id)}
                trialOf={role}
              />
            ))}
          </ul>
        </Card>
      )}
      <Card title="Codes" description="Each works once for an account, on its first payment.">
        <SignedIn compact purpose="see and make codes">
          <Codes access={access} roles={roles} />
        </SignedIn>
      </Card>
    </div>
  );
}

function Codes({ access, roles }: TabProps & { roles: Role[] }): ReactNode {
  return (
    <GateState query={useGateRead(`access/${access.id}/codes`)}>
      {({ items }) => (
        <>
          <ul aria-label="Codes" className="divide-y empty:hidden">
            {items.map(({ code, key }) => (
              <DiscountRow key={key} access={access} title={code} discountKey={key} />
            ))}
          </ul>
          <DialogButton label="Make a code">
            {(close) => <CodeForm access={access} roles={roles} onDone={close} />}
          </DialogButton>
        </>
      )}
    </GateState>
  );
}

function DiscountRow({
  access,
  title,
  discountKey: key,
  trialOf,
}: TabProps & { title: string; discountKey: Address; trialOf?: Role }): ReactNode {
  const ref = useAccessRef(access.id);
  const query = useChainRead(["discountOf", access.id, key], (client) =>
    getDiscount(client, { ...ref, key }),
  );
  const discount = query.data?.uses ? query.data : undefined;
  const role = access.roles.find(({ id }) => id === discount?.role);
  const money = useMoney(role?.terms.currency);
  const facts = discount && [
    `${discount.sum > 0n ? (money?.(discount.sum) ?? "") : formatBps(discount.share)} off`,
    !trialOf && role && `for ${isolate(partName(role.name))}`,
    discount.uses < UNLIMITED_USES / 2 && `${formatCount(discount.uses, "use")} left`,
    discount.expiresAt > 0 && `until ${formatTime(discount.expiresAt)}`,
  ];

  return (
    <li className="flex flex-wrap items-center justify-between gap-3 py-3 first:pt-0 last:pb-0">
      <div className="min-w-0">
        <p className="font-medium wrap-anywhere">{title}</p>
        <p className="text-sm text-muted">
          {query.isSuccess &&
            (facts?.filter(Boolean).join(", ") ?? (trialOf ? "No trial" : "Off, or used up"))}
        </p>
      </div>
      <div className="flex items-center gap-2">
        {discount && !trialOf && (
          <CopyButton
            label={`Copy a link with ${title}`}
            text={`${location.origin}/access/${access.id}?code=${encodeURIComponent(title)}`}
          />
        )}
        {discount && (
          <WriteButton
            compact
            size="sm"
            variant="secondary"
            label="Switch off"
            aria-label={`Switch off ${title}`}
            doneMessage="It is switched off"
            call={setDiscount({ ...ref, key, discount: { ...discount, uses: 0 } })}
          />
        )}
        {trialOf && query.isSuccess && !discount && (
          <DialogButton size="sm" label="Offer a trial" description={title}>
            {(close) => <TrialForm access={access} role={trialOf} onDone={close} />}
          </DialogButton>
        )}
      </div>
    </li>
  );
}
