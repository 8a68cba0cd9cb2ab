"use client";

import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { Pair } from "@/components/forms/Pair";
import type { EditorProps } from "@/components/forms/types";
import { ModulePicker } from "@/components/modules/ModulePicker";
import { AddressField } from "@/components/ui/AddressField";
import { AmountField } from "@/components/ui/AmountField";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { Select } from "@/components/ui/Select";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { PROOF_KINDS, type ProofKind } from "@/lib/access/types";
import { readAddress, sameAddress } from "@/lib/chain/address";
import { blankProof, type ProofDraft } from "@/lib/editor/proof";

const WHOLE = { symbol: "", decimals: 0 };
const NFTS = { symbol: "NFTs", decimals: 0 };

/** One requirement: its kind, and the fields of that kind. */
export function ProofFields(props: EditorProps<ProofDraft>): ReactNode {
  const { chain, deployment } = useAppConfig();
  const labels: Record<ProofKind, string> = {
    ethBalance: `Hold ${chain.nativeCurrency.symbol}`,
    erc20Balance: "Hold a token",
    erc721Count: "Own NFTs of a collection",
    erc1155Balance: "Hold an item (ERC-1155)",
    addressList: "Be on a list",
    connected: "Be a member of another access",
    staked: "Have NFTs staked in a pool",
    backing: "Hold money in backed NFTs",
    custom: "Pass a contract's own check",
  };
  return (
    <>
      <Select
        label="A member must"
        options={PROOF_KINDS.map((value) => ({ value, label: labels[value] }))}
        value={props.value.kind}
        onChange={(kind) => props.onChange(blankProof(kind, deployment.contracts))}
      />
      <KindFields key={props.value.kind} {...props} />
    </>
  );
}

function KindFields(props: EditorProps<ProofDraft>): ReactNode {
  const { contracts } = useAppConfig().deployment;
  const { field, change } = bind(props);
  const { kind, currency, target } = props.value;

  const contract = (label: string, hint?: string, demo?: string): ReactNode => (
    <AddressField
      label={label}
      hint={hint}
      suggestions={demo ? [{ name: "Demo", address: demo }] : []}
      {...field("target")}
    />
  );
  const least = (unit?: typeof WHOLE): ReactNode => (
    <AmountField
      label="At least"
      placeholder=""
      currency={currency}
      unit={unit}
      {...field("minimum")}
    />
  );
  const number = (label: string, hint?: string): ReactNode => (
    <AmountField label={label} hint={hint} placeholder="" unit={WHOLE} {...field("id")} />
  );

  switch (kind) {
    case "ethBalance":
      return <Pair>{least()}</Pair>;
    case "erc20Balance":
      return (
        <Pair>
          <CurrencyField label="Token" {...field("currency")} />
          {least()}
        </Pair>
      );
    case "erc721Count":
      return (
        <>
          {contract("Collection", undefined, contracts.DemoNFT)}
          <Pair>{least(NFTS)}</Pair>
        </>
      );
    case "erc1155Balance":
      return (
        <>
          {contract("Collection")}
          <Pair>
            {number("Item number")}
            {least(WHOLE)}
          </Pair>
        </>
      );
    case "addressList":
      return (
        <ModulePicker
          label="List"
          kind="list"
          error={field("target").error}
          value={readAddress(target)}
          onChange={(address) => change({ target: address ?? "" })}
        />
      );
    case "connected":
      return (
        <>
          {!sameAddress(target, contracts.AccessRegistry) && contract("Registry")}
          <Pair>{number("Access number", "The number at the end of its link.")}</Pair>
        </>
      );
    case "staked":
      return (
        <>
          {contract("Pool", "The address at the end of the pool's link.", contracts.DemoPool)}
          <Pair>{least(NFTS)}</Pair>
        </>
      );
    case "backing":
      return (
        <>
          {!sameAddress(target, contracts.BackedNFT) && contract("Collection")}
          <Pair>
            <CurrencyField label="Backed with" {...field("currency")} />
            {least()}
          </Pair>
        </>
      );
    case "custom":
      return (
        <>
          {contract("Contract", "It needs the function proves(accessId, account, role, argument).")}
          <Pair>{number("Argument", "A whole number that is passed to it.")}</Pair>
        </>
      );
  }
}
