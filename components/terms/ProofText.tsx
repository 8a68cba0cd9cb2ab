"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { nameOf } from "@/components/modules/describe";
import { CollectionName } from "@/components/nfts/CollectionName";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { useAccess } from "@/hooks/access/useAccess";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useModuleInfo } from "@/hooks/modules/useModuleInfo";
import { currencyOfProof } from "@/lib/access/proofCurrency";
import type { Proof } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { formatCount, formatNumber } from "@/lib/text/format";

/** What a proof asks of a member: "Hold at least 100 USD". */
export function ProofText({ proof }: { proof: Proof }): ReactNode {
  const { AccessRegistry, BackedNFT } = useDeployment().contracts;
  const { kind, target, id, minimum } = proof;
  const amount = <Amount value={minimum} currency={currencyOfProof(proof)} />;
  const contract = <AddressLabel address={target} />;

  switch (kind) {
    case "ethBalance":
    case "erc20Balance":
      return <>Hold at least {amount}</>;
    case "erc721Count":
      return (
        <>
          Own {formatCount(minimum, "NFT")} of <CollectionName address={target} /> ({contract})
        </>
      );
    case "erc1155Balance":
      return (
        <>
          Hold {formatNumber(minimum, 0)} of item #{String(id)} in {contract}
        </>
      );
    case "addressList":
      return (
        <>
          Be on the list <ListLink address={target} />
        </>
      );
    case "connected":
      if (sameAddress(target, AccessRegistry))
        return (
          <>
            Be a member of <AccessLink id={id} />
          </>
        );
      return (
        <>
          Be a member of access #{String(id)} in {contract}
        </>
      );
    case "staked":
      return (
        <>
          Have {formatCount(minimum, "NFT")} staked in{" "}
          <Link href={`/pools/${target}`} className="link">
            this pool
          </Link>
        </>
      );
    case "backing":
      return (
        <>
          Hold at least {amount} in{" "}
          <Link href="/backed" className="link">
            backed NFTs
          </Link>
          {!sameAddress(target, BackedNFT) && <> of {contract}</>}
        </>
      );
    case "custom":
      return <>Pass the check of the contract at {contract}</>;
  }
}

/** What an account has, and what is missing, for a proof that it fails. */
export function ProofShortfall({ proof, found }: { proof: Proof; found: bigint }): ReactNode {
  const currency = currencyOfProof(proof);
  const show = (value: bigint): ReactNode =>
    currency ? <Amount value={value} currency={currency} /> : formatNumber(value, 0);

  if (proof.kind === "addressList")
    return <>This account is not on it. Ask the list&apos;s owner.</>;
  if (proof.kind === "connected") return <>Join that first.</>;
  if (proof.kind === "custom") return <>It says no for this account.</>;
  return (
    <>
      You have {show(found)}, so you need {show(proof.minimum - found)} more.
    </>
  );
}

function ListLink({ address }: { address: Address }): ReactNode {
  const { data: list } = useModuleInfo(address);
  if (!list) return <AddressLabel address={address} />;
  return (
    <Link href={`/modules/${address}`} className="link">
      {nameOf(list)}
    </Link>
  );
}

function AccessLink({ id }: { id: bigint }): ReactNode {
  const name = useAccessName({ id, uri: useAccess(id).data?.uri ?? "" });
  return (
    <Link href={`/access/${id}`} className="link">
      {name}
    </Link>
  );
}
