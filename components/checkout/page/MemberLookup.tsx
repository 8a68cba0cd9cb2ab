"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";

import { AddressField } from "@/components/ui/AddressField";
import { Button } from "@/components/ui/Button";
import { Disclosure } from "@/components/ui/Disclosure";
import { connectionPath } from "@/lib/access/names";
import { readAddress } from "@/lib/chain/address";

/** Reaches any connection with no list: to top it up, settle it, or decide it. */
export function MemberLookup({ accessId }: { accessId: bigint }): ReactNode {
  const router = useRouter();
  const [text, setText] = useState("");
  const member = readAddress(text);
  return (
    <Disclosure summary="Find someone else's connection">
      <form
        className="max-w-md space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          if (member) router.push(connectionPath(accessId, member));
        }}
      >
        <AddressField
          label="Member"
          hint="To top up their balance, or to act on a deadline or a dispute."
          value={text}
          onChange={setText}
        />
        <Button
          type="submit"
          variant="secondary"
          disabledReason={!member && "Enter their address."}
        >
          Find
        </Button>
      </form>
    </Disclosure>
  );
}
