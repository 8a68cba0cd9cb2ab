"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { RecipientField } from "@/components/addresses/RecipientField";
import { CloseLapsed } from "@/components/manage/members/CloseLapsed";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useManageView } from "@/hooks/access/useManageView";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { unwrapAccess } from "@/lib/access/manage";
import type { Access } from "@/lib/access/types";
import { formatCount } from "@/lib/text/format";

interface UnwrapCardProps extends TabProps {
  nft: NonNullable<Access["wrapped"]>;
}

export function UnwrapCard({ access, nft }: UnwrapCardProps): ReactNode {
  const ref = useAccessRef(access.id);
  const router = useRouter();
  const [text, setText] = useState("");
  const { address: to, problem: unfit } = useRecipient(text, access.holder);
  const isBlocked = access.connections + access.unsettled > 0;

  let problem = unfit;
  if (isBlocked) problem = "Every connection must have ended and been settled.";

  return (
    <Card
      title="Unwrap the NFT"
      description={
        <>
          Returns NFT #{String(nft.tokenId)} of <AddressLabel address={nft.collection} /> and ends
          this access for good. Earnings that are left wait for you under “Money to withdraw”.
        </>
      }
    >
      {isBlocked && <Blockers access={access} />}
      <form className="space-y-5">
        <RecipientField
          label="Send the NFT to"
          optional
          hint="Leave it empty for your own wallet."
          value={text}
          onChange={setText}
        />
        <WriteButton
          id={`unwrap-${access.id}`}
          type="submit"
          label="Unwrap"
          doneMessage="The NFT is unwrapped"
          variant="danger"
          call={to && unwrapAccess({ ...ref, to })}
          disabledReason={problem}
          onSuccess={() => router.replace("/me")}
        />
      </form>
    </Card>
  );
}

function Blockers({ access }: TabProps): ReactNode {
  const { show } = useManageView();
  const { connections, unsettled, settings } = access;
  return (
    <Notice
      tone="warn"
      title="It can't be unwrapped yet"
      action={
        <div className="flex flex-wrap gap-2">
          <CloseLapsed access={access} />
          <Button variant="secondary" onClick={() => show({ tab: "members" })}>
            See members
          </Button>
        </div>
      }
    >
      <ul className="list-disc space-y-1 pl-4">
        {connections > 0 && (
          <li>
            {formatCount(connections, "connection is", "connections are")} open. Close those that
            have lapsed, and wait for the others to end, or remove them where their terms allow it.
          </li>
        )}
        {unsettled > 0 && (
          <li>
            {formatCount(unsettled, "ended connection still holds", "ended connections still hold")}{" "}
            money or cover, until a move or a deadline settles it.
          </li>
        )}
        {settings.accessibility !== "private" && (
          <li>To stop more people from joining, make the access private under Settings.</li>
        )}
      </ul>
    </Notice>
  );
}
