"use client";

import { clsx } from "clsx";
import { useEffect, useState, type ReactNode } from "react";
import type { Address } from "viem";

import { AddressField } from "@/components/ui/AddressField";
import { splitField, type FieldProps } from "@/components/ui/Field";
import { Select } from "@/components/ui/Select";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useCurrency } from "@/hooks/money/useCurrency";
import { readAddress, sameAddress } from "@/lib/chain/address";
import { ETH } from "@/lib/chain/call";
import { getCurrency, NotATokenError } from "@/lib/money/currency";
import { isolate } from "@/lib/text/direction";
import { shortAddress } from "@/lib/text/format";

interface CurrencyFieldProps extends FieldProps {
  /** The zero address for ETH. Undefined while another token's address is being typed. */
  value: Address | undefined;
  onChange: (currency: Address | undefined) => void;
}

const OTHER = "other";

/** ETH, a token that the app knows, or any token by its address. */
export function CurrencyField(props: CurrencyFieldProps): ReactNode {
  const [{ className, ...field }, { value, onChange }] = splitField(props);
  const { chain, knownTokens: known } = useAppConfig();
  const { data: tokens } = useChainRead(
    ["knownTokens"],
    (client) => Promise.all(known.map((address) => getCurrency(client, { address, known }))),
    { isConstant: true },
  );
  const options: { value: Address | typeof OTHER; label: string }[] = [
    { value: ETH, label: chain.nativeCurrency.symbol },
    ...known.map((address, index) => {
      const token = tokens?.[index];
      return {
        value: address,
        label: token ? `${isolate(token.symbol)} · ${isolate(token.name)}` : shortAddress(address),
      };
    }),
    { value: OTHER, label: "Another token…" },
  ];
  const selected = options.find((option) => sameAddress(option.value, value))?.value ?? OTHER;

  return (
    <div className={clsx("min-w-0 space-y-3", className)}>
      <Select
        {...field}
        options={options}
        value={selected}
        onChange={(choice) => onChange(choice === OTHER ? undefined : choice)}
      />
      {selected === OTHER && <OtherToken value={value} onChange={onChange} />}
    </div>
  );
}

function OtherToken({
  value,
  onChange,
}: Pick<CurrencyFieldProps, "value" | "onChange">): ReactNode {
  const [text, setText] = useState("");
  const shown = value && !sameAddress(value, readAddress(text)) ? value : text;
  const { data: token, error } = useCurrency(readAddress(shown));
  // The address stays in the field, and no form can take it as its currency.
  const isRefused = value !== undefined && token?.isNft;
  if (isRefused && shown !== text) setText(shown);
  useEffect(() => {
    if (isRefused) onChange(undefined);
  }, [isRefused, onChange]);

  let failure: string | undefined;
  if (error) failure = "We can't reach the network to check this token.";
  if (error instanceof NotATokenError)
    failure = "There is no ERC-20 token at this address on this network.";
  if (token?.isNft) failure = "This is a collection of NFTs (ERC-721), which can't be a currency.";
  return (
    <AddressField
      label="Token address"
      value={shown}
      suggestions={[]}
      error={failure}
      hint={
        token &&
        !token.isNft &&
        `${isolate(token.name)} (${isolate(token.symbol)}), ${token.decimals} decimals. Anyone can give a token any name, so check the address.`
      }
      onChange={(typed) => {
        setText(typed);
        onChange(readAddress(typed));
      }}
    />
  );
}
