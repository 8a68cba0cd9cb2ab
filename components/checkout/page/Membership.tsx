"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { MoneyToWithdraw } from "@/components/access/MoneyToWithdraw";
import { MemberExtras } from "@/components/checkout/page/MemberExtras";
import { MoreRoles, type Addition } from "@/components/checkout/page/MoreRoles";
import { ConnectionCards } from "@/components/connections/ConnectionCards";
import { KnownPeople } from "@/components/door/KnownPeople";
import { JobSlot } from "@/components/jobs/pages";
import { NoticesPrompt } from "@/components/notices/NoticesPrompt";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { CopyButton } from "@/components/ui/CopyButton";
import { useHoldings } from "@/hooks/access/useHoldings";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { connectionPath } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { fullStateOf } from "@/lib/connections/fullState";

interface MembershipProps {
  access: Access;
  account: Address;
  /** The number of the connection to put on top. */
  first?: number;
  /** Shows the checkout. */
  onAdd?: (addition: Addition) => void;
}

/** An account's connections on their access's page, with what goes beside them. */
export function Membership({ access, account, first, onAdd }: MembershipProps): ReactNode {
  const wallet = useWallet();
  const holdings = useHoldings(access.id, account).data ?? [];
  const isMine = sameAddress(wallet.account, account);
  const { contracts } = useDeployment();
  const { purchase } = useJobWords();
  const deeds = holdings.map(
    (connection) => fullStateOf({ contracts, access, connection, holdings, order: undefined }).can,
  );
  const open = holdings.filter(({ status }) => status === "open");
  const takesGifts = deeds.some(({ anyone }) => anyone.includes("topUp"));
  const changeable = holdings.filter((_, index) => deeds[index]?.member.includes("changeRole"));
  const currencies = [...access.roles, ...holdings].map(({ terms }) => terms.currency);
  const subject = holdings.length > 1 ? `these ${purchase}s` : `this ${purchase}`;
  const cards = (
    <ConnectionCards
      {...{ access, account, isMine, first }}
      description={!isMine && <AddressLabel address={account} />}
    />
  );

  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <div className="min-w-0 space-y-6">
        {isMine && open.length > 0 && (
          <JobSlot key={account} name="purchase" {...{ access, account, open }} />
        )}
        {isMine ? cards : <KnownPeople access={access}>{cards}</KnownPeople>}
      </div>
      <div className="min-w-0 space-y-6">
        {wallet.account && <MoneyToWithdraw account={wallet.account} currencies={currencies} />}
        {isMine && <NoticesPrompt />}
        {isMine && <MemberExtras access={access} account={account} open={open} />}
        {onAdd && <MoreRoles {...{ access, holdings, changeable, onAdd }} />}
        <Card
          title={`Link to ${subject}`}
          description={
            takesGifts
              ? "Anyone who opens it can top up the balance."
              : "Each side sees its own moves there."
          }
          action={
            <CopyButton
              label={`Copy link to ${subject}`}
              text={location.origin + connectionPath(access.id, account)}
            />
          }
        >
          {!isMine && (
            <ButtonLink href={`/access/${access.id}`} variant="secondary">
              Back to the checkout
            </ButtonLink>
          )}
        </Card>
      </div>
    </div>
  );
}
