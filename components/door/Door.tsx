"use client";

import { ShieldOff } from "lucide-react";
import type { ReactNode } from "react";

import { Scanner } from "@/components/door/Scanner";
import { Verdict } from "@/components/door/Verdict";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { useWallet } from "@/hooks/chain/useWallet";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import type { Access } from "@/lib/access/types";
import { formatSeat } from "@/lib/door/ticketPass";
import type { Seat } from "@/lib/guard/holdings";
import { MAX_PASS_LENGTH } from "@/lib/guard/pass";
import { askGate } from "@/lib/http/api";

export function Door({ access }: { access: Access }): ReactNode {
  return (
    <SignedIn purpose="check passes">
      <Post access={access} />
    </SignedIn>
  );
}

function Post({ access }: { access: Access }): ReactNode {
  const { account } = useWallet();
  const path = `access/${access.id}/door` as const;
  const right = useGateRead(path, access.holder);
  const check = useGateWrite((text: string) =>
    // Anything longer is no pass, and should get a no and not an error about its size.
    askGate(path, "POST", { pass: text.slice(0, MAX_PASS_LENGTH + 1) }),
  );

  const refused = (
    <EmptyState icon={ShieldOff} title="You are not on the door staff">
      Ask the holder to add your address: {account && <AddressLabel address={account} />}
    </EmptyState>
  );
  return (
    <GateState query={right} refused={refused}>
      {() => (
        <>
          {!check.isIdle && (
            <div className="space-y-4">
              <Verdict
                access={access}
                text={check.variables}
                verdict={check.data}
                error={check.error}
              />
              {check.isError && (
                <Button size="lg" fullWidth onClick={() => check.mutate(check.variables)}>
                  Try this pass again
                </Button>
              )}
              {!check.isPending && (
                <Button
                  autoFocus
                  size="lg"
                  fullWidth
                  variant={check.isError ? "secondary" : "primary"}
                  onClick={check.reset}
                >
                  Next guest
                </Button>
              )}
              {check.data?.ticket && <UndoEntry accessId={access.id} ticket={check.data.ticket} />}
            </div>
          )}
          {/* One guest at a time, so that a yes left on screen can't be taken for the next one's. */}
          <Scanner isPaused={!check.isIdle} onPass={check.mutate} />
        </>
      )}
    </GateState>
  );
}

/** For a scan by mistake, or a guest who steps out. */
function UndoEntry({ accessId, ticket }: { accessId: bigint; ticket: Seat }): ReactNode {
  const undo = useGateWrite<void, Seat>(() =>
    askGate(`access/${accessId}/entries/${formatSeat(ticket)}`, "DELETE"),
  );
  if (undo.isSuccess)
    return <Notice tone="good">The entry is undone. This ticket can be let in again.</Notice>;
  return (
    <>
      <Button variant="ghost" fullWidth busy={undo.isPending} onClick={() => undo.mutate()}>
        Undo this ticket&apos;s entry
      </Button>
      {undo.error && <Notice tone="bad">{undo.error.message}</Notice>}
    </>
  );
}
