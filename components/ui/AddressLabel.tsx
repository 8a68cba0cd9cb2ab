"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { type Address, checksumAddress } from "viem";

import { CopyButton } from "@/components/ui/CopyButton";
import { useAccountName } from "@/hooks/chain/useAccountName";
import { useGivenName } from "@/hooks/chain/useGivenName";
import { useWallet } from "@/hooks/chain/useWallet";
import { sameAddress } from "@/lib/chain/address";
import { shortAddress } from "@/lib/text/format";

interface AddressLabelProps {
  address: Address;
  /** All 42 characters, for where the person must check it. */
  full?: boolean;
  /** Switch it off inside a link or a button. */
  copy?: boolean;
  className?: string;
}

/** An address, by its name if it has one, marked if it is yours, with a button to copy it. */
export function AddressLabel({
  address,
  full,
  copy = true,
  className,
}: AddressLabelProps): ReactNode {
  const [given, known] = [useGivenName(address), useAccountName(address)];
  const name = given ? undefined : known;
  const { account } = useWallet();
  const checksummed = checksumAddress(address);

  return (
    <span
      className={clsx(
        "inline-flex max-w-full items-center gap-x-1",
        given && "flex-wrap",
        className,
      )}
    >
      {given && <bdi className="mr-0.5 max-w-full truncate">{given}</bdi>}
      <span
        title={checksummed}
        className={full ? "min-w-0" : name ? "truncate" : "whitespace-nowrap"}
      >
        {name}
        {name && full && " "}
        {(full || !name) && (
          <span
            className={clsx(
              "font-mono text-[0.93em]",
              full && "break-all",
              given && "font-normal text-muted",
            )}
          >
            {full ? checksummed : shortAddress(checksummed)}
          </span>
        )}
        {sameAddress(address, account) && <span className="font-normal text-muted"> (you)</span>}
      </span>
      {copy && (
        <CopyButton text={checksummed} label="Copy address" className="-my-1.5 -mr-1 size-6!" />
      )}
    </span>
  );
}
