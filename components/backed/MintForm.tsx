"use client";

import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { zeroAddress, type Address, type TransactionReceipt } from "viem";

import { RecipientField } from "@/components/addresses/RecipientField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { AmountField } from "@/components/ui/AmountField";
import { Card } from "@/components/ui/Card";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { DateTimeField } from "@/components/ui/DateTimeField";
import { Detail, Details } from "@/components/ui/Details";
import { Disclosure } from "@/components/ui/Disclosure";
import { RadioCards } from "@/components/ui/RadioCards";
import { Loading } from "@/components/ui/Skeleton";
import { TextField } from "@/components/ui/TextField";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useAmount } from "@/hooks/money/useAmount";
import { useBalance } from "@/hooks/money/useBalance";
import { getMintedBackedTokenId, mintBackedToken } from "@/lib/backed/writes";
import { ETH } from "@/lib/chain/call";
import { resolveLink } from "@/lib/metadata/gateways";
import type { ModuleAttachment } from "@/lib/modules/types";
import { readAmount } from "@/lib/money/amount";

const ModulesField = dynamic(
  () => import("@/components/modules/ModulesField").then((file) => file.ModulesField),
  { loading: () => <Loading rows={1} /> },
);

const KINDS = [
  {
    value: false,
    label: "Locked",
    description: "Nothing leaves before the burn. Good for a gift or a sale.",
  },
  {
    value: true,
    label: "Shared",
    description: "The owner lets others draw on it, each up to an allowance.",
  },
];

export function MintForm(): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const router = useRouter();
  const { account } = useWallet();
  const now = useChainTime();
  const [currency, setCurrency] = useState<Address | undefined>(ETH);
  const [amountText, setAmountText] = useState("");
  const [isShared, setShared] = useState(false);
  const [limitText, setLimitText] = useState("5");
  const [ownerText, setOwnerText] = useState("");
  const [unlock, setUnlock] = useState<{ time?: bigint; isValid: boolean }>({ isValid: true });
  const [uriText, setUriText] = useState("");
  const [modules, setModules] = useState<ModuleAttachment[]>([]);

  const { data: balance } = useBalance(currency);
  const amount = useAmount(amountText, currency);
  const limit = isShared ? readAmount(limitText, 0) : 0n;
  const { address: owner, problem: unfit } = useRecipient(ownerText);
  const uri = uriText.trim();
  const isUriWrong = uri !== "" && !resolveLink(uri);

  function findProblem(): string | undefined {
    if (!currency) return "Choose a currency.";
    if (amount === undefined) return "Enter an amount.";
    if (balance !== undefined && amount > balance) return "That is more than you have.";
    if (isShared && (!limit || limit > 255n)) return "Allow 1 to 255 accessors.";
    if (ownerText.trim() && !owner) return unfit;
    if (!unlock.isValid || (unlock.time && now && unlock.time < now))
      return "Correct the unlock date, or leave it empty.";
    if (isUriWrong) return "Correct the link, or leave it empty.";
  }

  function openToken(receipt: TransactionReceipt): void {
    router.push(`/backed/${getMintedBackedTokenId(address, receipt)}`);
  }

  return (
    <Card title="Mint a backed NFT">
      <CurrencyField label="Currency" value={currency} onChange={setCurrency} />
      <AmountField
        label="Amount"
        currency={currency}
        max={balance}
        value={amountText}
        onChange={setAmountText}
      />
      <RadioCards label="Kind" columns={2} options={KINDS} value={isShared} onChange={setShared} />
      {isShared && (
        <AmountField
          label="Most accessors at a time"
          hint="An accessor is someone who may draw on the token. This limit cannot be changed later."
          unit={{ symbol: "accessors", decimals: 0 }}
          max={255n}
          value={limitText}
          onChange={setLimitText}
        />
      )}
      <Disclosure summary="More options">
        <RecipientField
          label="Owner"
          optional
          hint="Leave it empty to own the token yourself."
          value={ownerText}
          onChange={setOwnerText}
        />
        <DateTimeField
          label="Unlock date"
          optional
          hint={
            isShared
              ? "It holds off the burn, but not draws."
              : "Nobody can take the money out before this."
          }
          min={now}
          value={unlock.time}
          onChange={(time, isValid) => setUnlock({ time, isValid })}
        />
        <TextField
          label="Link"
          optional
          placeholder="https://"
          error={isUriWrong && "Use a link that starts with https://, ipfs:// or ar://."}
          value={uriText}
          onChange={setUriText}
        />
        {isShared && (
          <fieldset className="min-w-0">
            <legend className="text-sm font-medium">Who may become an accessor</legend>
            <p className="mt-1 mb-3 text-[13px] text-muted">
              Anyone whom the owner adds, unless an address list says otherwise.
            </p>
            <ModulesField hostKind="backed" value={modules} onChange={setModules} />
          </fieldset>
        )}
      </Disclosure>
      {amount !== undefined && (
        <Details className="rounded-lg bg-subtle p-4">
          <Detail label="Leaves your wallet now">
            <Amount value={amount} currency={currency} />
          </Detail>
          <Detail label="The token and its money go to">
            {owner ? <AddressLabel address={owner} /> : "You"}
          </Detail>
          <Detail label="Can be burnt">
            {unlock.time ? (
              <>
                From <Time value={unlock.time} />
              </>
            ) : (
              "At any time"
            )}
          </Detail>
        </Details>
      )}
      <WriteButton
        id="mint-backed"
        label="Mint"
        doneMessage="Your backed NFT is minted"
        fullWidth
        disabledReason={findProblem()}
        onSuccess={openToken}
        call={() =>
          mintBackedToken({
            address,
            to: owner ?? account ?? zeroAddress,
            currency,
            amount: amount ?? 0n,
            unlockTime: unlock.time,
            accessorLimit: Number(limit),
            uri,
            modules: isShared ? modules : [],
          })
        }
      />
    </Card>
  );
}
