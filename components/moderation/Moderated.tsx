"use client";

import { type ReactNode, useState } from "react";

import { ReportButton } from "@/components/moderation/ReportButton";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { PageMessage } from "@/components/ui/PageMessage";
import { useWallet } from "@/hooks/chain/useWallet";
import { usePolicy } from "@/hooks/policy/usePolicy";
import { isHidden, type Target } from "@/lib/policy/policy";

/** A pool's or a backed NFT's page, unless an admin has hidden it. Whoever has something in it can still get there. */
export function Moderated({ children, ...target }: Target & { children: ReactNode }): ReactNode {
  const { account } = useWallet();
  const [isOpened, setOpened] = useState(false);
  if (!isHidden(usePolicy(), target.kind, target.id))
    return (
      <>
        {children}
        <div className="mt-10">
          <ReportButton {...target} />
        </div>
      </>
    );
  if (isOpened)
    return (
      <>
        <Notice tone="warn" title="This site has hidden this" className="mb-8">
          Take out what is yours, and put nothing in.
        </Notice>
        {children}
      </>
    );
  return (
    <PageMessage
      title="This site has hidden this"
      action={
        account && (
          <Button variant="secondary" onClick={() => setOpened(true)}>
            I have something in it
          </Button>
        )
      }
    >
      What you have put in stays yours, and you can take it out
      {!account && " once you have connected"}.
    </PageMessage>
  );
}
