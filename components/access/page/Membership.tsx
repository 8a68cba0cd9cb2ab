"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { Address } from "viem";

import { ConnectionPanel } from "@/components/access/connection/ConnectionPanel";
import { rolesOnOffer } from "@/components/access/join/JoinSection";
import { MoneyToWithdraw } from "@/components/access/me/MoneyToWithdraw";
import { MemberExtras } from "@/components/access/page/MemberExtras";
import { viewOf } from "@/components/trust/views";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { CopyButton } from "@/components/ui/CopyButton";
import { useConnection } from "@/hooks/access/useConnection";
import { useWallet } from "@/hooks/useWallet";
import { connectionPath } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import { sameAddress } from "@/lib/addresses/address";

interface MembershipProps {
  access: Access;
  account: Address;
  /** Shows the other roles. */
  onSwitch?: () => void;
}

/** A connection on its access's page, with what goes beside it. */
export function Membership({ access, account, onSwitch }: MembershipProps): ReactNode {
  const wallet = useWallet();
  const connection = useConnection(access.id, account).data;
  const isMine = sameAddress(wallet.account, account);
  const isOpen = connection?.status === "open";
  const canSwitch =
    isOpen && connection.isFungible && rolesOnOffer({ access, connection }).length > 0;
  const takesGifts = isOpen && viewOf(connection.terms).extension?.(connection.terms) === "topUp";
  const currencies = [...access.roles, ...(connection ? [connection] : [])].map(
    ({ terms }) => terms.currency,
  );

  const [switches, setSwitches] = useState(0);
  useEffect(() => {
    if (switches > 0) document.getElementById("join")?.scrollIntoView();
  }, [switches]);

  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <Card
        title={isMine ? "Your connection" : "A member's connection"}
        description={!isMine && <AddressLabel address={account} />}
      >
        <ConnectionPanel access={access} account={account} />
      </Card>
      <div className="min-w-0 space-y-6">
        {wallet.account && <MoneyToWithdraw account={wallet.account} currencies={currencies} />}
        {isMine && connection && (
          <MemberExtras access={access} account={account} connection={connection} />
        )}
        {canSwitch && isMine && onSwitch && (
          <Card
            title="Want another role?"
            description="Leave this one and join another, in one step."
          >
            <Button
              variant="secondary"
              onClick={() => {
                onSwitch();
                setSwitches(switches + 1);
              }}
            >
              Change role
            </Button>
          </Card>
        )}
        <Card
          title="Link to this connection"
          description={
            takesGifts
              ? "Anyone who opens it can top up the balance."
              : "Each side sees its own moves there."
          }
          action={
            <CopyButton
              label="Copy link to this connection"
              text={location.origin + connectionPath(access.id, account)}
            />
          }
        >
          {!isMine && (
            <ButtonLink href={`/access/${access.id}`} variant="secondary">
              Back to the roles
            </ButtonLink>
          )}
        </Card>
      </div>
    </div>
  );
}
