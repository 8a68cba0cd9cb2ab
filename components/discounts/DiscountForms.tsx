"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { bind } from "@/components/forms/bind";
import { PercentField } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { DateTimeField } from "@/components/ui/DateTimeField";
import { Select } from "@/components/ui/Select";
import { TextField } from "@/components/ui/TextField";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useAmount } from "@/hooks/money/useAmount";
import { useGateWrite } from "@/hooks/session/useGate";
import { partName } from "@/lib/access/names";
import type { Role } from "@/lib/access/types";
import type { Call } from "@/lib/chain/call";
import { askGate } from "@/lib/http/api";
import { readAmount } from "@/lib/money/amount";
import {
  deriveCodeKey,
  inventCode,
  MAX_CODE_LENGTH,
  normalizeCode,
  setDiscount,
  trialKey,
  UNLIMITED_USES,
  type SavedCode,
} from "@/lib/sales/codes";
import { checkText } from "@/lib/text/userText";
import { BASIS_POINTS } from "@/lib/trust/types";

interface DiscountFormProps extends TabProps {
  onDone: () => void;
}

const SHARE_ADVICE = "Enter a share above 0, up to 100.";

function readShare(text: string): number | undefined {
  const share = readAmount(text, 2);
  return share && share <= BASIS_POINTS ? Number(share) : undefined;
}

export function TrialForm({ access, role, onDone }: DiscountFormProps & { role: Role }): ReactNode {
  const ref = useAccessRef(access.id);
  const [text, setText] = useState("100");
  const share = readShare(text);
  const discount = {
    role: role.id,
    share: share ?? 0,
    sum: 0n,
    expiresAt: 0,
    uses: UNLIMITED_USES,
  };
  return (
    <form className="space-y-5">
      <PercentField
        label="Off the first period"
        hint="100 makes it free. Anyone can make a new account, and take it again."
        value={text}
        onChange={setText}
      />
      <WriteButton
        type="submit"
        fullWidth
        label="Offer the trial"
        doneMessage="The trial is on"
        call={setDiscount({ ...ref, key: trialKey(role.id), discount })}
        disabledReason={!share && SHARE_ADVICE}
        onSuccess={onDone}
      />
    </form>
  );
}

export function CodeForm({
  access,
  roles,
  onDone,
}: DiscountFormProps & { roles: Role[] }): ReactNode {
  const ref = useAccessRef(access.id);
  const now = useChainTime() ?? 0n;
  const [form, setForm] = useState(() => ({
    code: inventCode(),
    role: roles.length === 1 ? (roles[0]?.id ?? 0) : 0,
    kind: "share",
    off: "",
    uses: "100",
    expiresAt: undefined as bigint | undefined,
  }));
  const { field } = bind({ value: form, onChange: setForm, problems: [] });
  const path = `access/${access.id}/codes` as const;
  const save = useGateWrite((code: SavedCode) => askGate(path, "POST", code), path);

  const code = form.code.trim();
  const currency = roles.find(({ id }) => id === form.role)?.terms.currency;
  const isSum = form.kind === "sum" && currency !== undefined;
  const sum = useAmount(form.off, currency);
  const [share, uses] = [
    readShare(form.off),
    /^[1-9]\d{0,8}$/.test(form.uses.trim()) ? Number(form.uses) : 0,
  ];
  const problem =
    (normalizeCode(code) === "" && "Enter a code.") ||
    checkText(code, MAX_CODE_LENGTH) ||
    (isSum ? !sum && "Enter a sum above 0." : !share && SHARE_ADVICE) ||
    (uses === 0 && "Enter how many times it can be used.") ||
    (form.expiresAt !== undefined && form.expiresAt <= now && "Its end is past.");

  async function describe(): Promise<Call> {
    const { address: key } = await deriveCodeKey({ ...ref, code });
    await save.mutateAsync({ code, key });
    const off = isSum ? { share: 0, sum: sum ?? 0n } : { share: share ?? 0, sum: 0n };
    return setDiscount({
      ...ref,
      key,
      discount: { ...off, role: form.role, uses, expiresAt: Number(form.expiresAt ?? 0n) },
    });
  }

  return (
    <form className="space-y-5">
      <TextField
        label="Code"
        hint="You can write your own. A common word can be guessed."
        {...field("code")}
      />
      <Select
        label="For"
        options={[
          { value: 0, label: "Everything" },
          ...roles.map(({ id, name }) => ({ value: id, label: partName(name) })),
        ]}
        {...field("role")}
      />
      {currency && (
        <Select
          label="Takes off"
          options={[
            { value: "share", label: "A share" },
            { value: "sum", label: "A sum" },
          ]}
          {...field("kind")}
        />
      )}
      {isSum ? (
        <AmountField
          label="Sum off"
          hint="It comes off each one that is bought."
          currency={currency}
          {...field("off")}
        />
      ) : (
        <PercentField label="Share off" {...field("off")} />
      )}
      <TextField
        label="Uses in all"
        hint="Someone who buys three uses it three times."
        inputMode="numeric"
        {...field("uses")}
      />
      <DateTimeField label="Works until" optional min={now} {...field("expiresAt")} />
      <WriteButton
        type="submit"
        fullWidth
        label="Make the code"
        doneMessage="The code works"
        call={describe}
        disabledReason={problem}
        onSuccess={onDone}
      />
    </form>
  );
}
