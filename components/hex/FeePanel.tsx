"use client";

import { useState, type ReactNode } from "react";
import { zeroAddress, type Address } from "viem";

import { AddressField } from "@/components/ui/AddressField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { AmountField } from "@/components/ui/AmountField";
import { Card } from "@/components/ui/Card";
import { Disclosure } from "@/components/ui/Disclosure";
import { Notice } from "@/components/ui/Notice";
import { Stat, Stats } from "@/components/ui/Stat";
import { WriteButton } from "@/components/write/WriteButton";
import { readAddress, sameAddress } from "@/lib/chain/address";
import type { HexSettings } from "@/lib/hex/reads";
import { hexFeeFromBps } from "@/lib/hex/terms";
import {
  acceptHexOwnership,
  offerHexOwnership,
  setHexFee,
  withdrawHexFees,
} from "@/lib/hex/writes";
import { readAmount } from "@/lib/money/amount";

import { formatFee } from "./formatFee";

interface FeePanelProps {
  address: Address;
  account: Address;
  settings: HexSettings;
}

/** For the contract's owner, and for whoever has been offered that role. */
export function FeePanel({ address, account, settings }: FeePanelProps): ReactNode {
  const { hexToken, fee, collectedFees, owner, pendingOwner } = settings;
  const [feeText, setFeeText] = useState("");
  const [heirText, setHeirText] = useState("");
  const bps = readAmount(feeText, 2);
  const heir = readAddress(heirText);

  if (!sameAddress(owner, account)) {
    return (
      <Card
        title="Fees"
        description="You have been offered this contract's ownership: the right to set its fee and collect it."
      >
        <WriteButton label="Accept ownership" call={acceptHexOwnership({ address })} />
      </Card>
    );
  }
  return (
    <Card
      title="Fees"
      description="You own this contract. You set the fee on new stakes and collect it, and cannot touch a stake."
    >
      <Stats>
        <Stat label="Fee">{formatFee(fee)}</Stat>
        <Stat label="Collected">
          <Amount value={collectedFees} currency={hexToken} />
        </Stat>
      </Stats>
      <WriteButton
        label="Withdraw fees"
        doneMessage="The fees are in your wallet"
        variant="secondary"
        currency={hexToken}
        disabledReason={collectedFees === 0n && "There is nothing to withdraw."}
        call={withdrawHexFees({ address, to: account })}
      />
      <AmountField
        label="New fee"
        hint="100% stops new stakes."
        unit={{ symbol: "%", decimals: 2 }}
        max={10_000n}
        value={feeText}
        onChange={setFeeText}
      />
      <WriteButton
        label="Set fee"
        doneMessage="The fee is changed"
        variant="secondary"
        disabledReason={(bps === undefined || bps > 10_000n) && "Enter a fee from 0 to 100%."}
        call={bps !== undefined && (() => setHexFee({ address, fee: hexFeeFromBps(bps) }))}
        onSuccess={() => setFeeText("")}
      />
      <Disclosure summary="Hand over the contract">
        {pendingOwner !== zeroAddress && (
          <Notice>
            Offered to <AddressLabel address={pendingOwner} />, who has yet to accept.
          </Notice>
        )}
        <AddressField
          label="Next owner"
          hint="It passes, with any fees not withdrawn, once they accept on this page."
          value={heirText}
          onChange={setHeirText}
        />
        <WriteButton
          label="Offer ownership"
          variant="secondary"
          disabledReason={!heir && "Enter their address."}
          call={heir && offerHexOwnership({ address, to: heir })}
        />
      </Disclosure>
    </Card>
  );
}
