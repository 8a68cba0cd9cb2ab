"use client";

import { useState, type ReactNode } from "react";

import { AddressField } from "@/components/ui/AddressField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useOwners } from "@/hooks/passkeys/useSafeAccount";
import { readAddress, sameAddress } from "@/lib/chain/address";
import type { SafeSession } from "@/lib/passkeys/remembered";
import { addOwner, removeOwner } from "@/lib/safe/safe";
import { shortAddress } from "@/lib/text/format";

export function OwnersCard({ session }: { session: SafeSession }): ReactNode {
  const { safe } = session;
  const self = "passkey" in session ? session.signer : session.owner;
  const [text, setText] = useState("");
  const owner = readAddress(text);
  return (
    <Card title="Owners">
      <QueryState query={useOwners(safe)}>
        {(owners) => (
          <>
            {owners.length === 1 && "passkey" in session && (
              <Notice tone="warn" title="Add a second owner before this account holds money">
                If you lose the passkey, or this site closes, only a second owner can get the money
                out.
              </Notice>
            )}
            <ul aria-label="Owners" className="divide-y text-sm">
              {owners.map((one) => (
                <li key={one} className="flex items-center justify-between gap-3 py-2.5 first:pt-0">
                  {one === self && "passkey" in session ? (
                    "Your passkey"
                  ) : (
                    <AddressLabel address={one} />
                  )}
                  {!sameAddress(one, self) && (
                    <DialogButton
                      size="sm"
                      label="Remove"
                      description={`${shortAddress(one)} can then no longer use this account.`}
                    >
                      {(close) => (
                        <WriteButton
                          variant="danger"
                          label="Remove the owner"
                          doneMessage="The owner is removed"
                          call={removeOwner({ safe, owner: one, owners })}
                          onSuccess={close}
                        />
                      )}
                    </DialogButton>
                  )}
                </li>
              ))}
            </ul>
            <form className="space-y-4">
              <AddressField
                label="Another owner"
                hint="A wallet of your own. It can take everything in this account, without the passkey."
                value={text}
                onChange={setText}
              />
              <WriteButton
                type="submit"
                label="Add owner"
                doneMessage="The owner is added"
                call={owner && addOwner({ safe, owner })}
                disabledReason={
                  owner &&
                  [safe, ...owners].some((one) => sameAddress(one, owner)) &&
                  "That is this account, or an owner already."
                }
                onSuccess={() => setText("")}
              />
            </form>
          </>
        )}
      </QueryState>
    </Card>
  );
}
