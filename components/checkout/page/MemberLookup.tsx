"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";

import { AddressField } from "@/components/ui/AddressField";
import { Button } from "@/components/ui/Button";
import { Disclosure } from "@/components/ui/Disclosure";
import { useJobWords } from "@/hooks/access/useJobWords";
import { connectionPath } from "@/lib/access/names";
import { readAddress } from "@/lib/chain/address";
import { capitalise } from "@/lib/text/format";

/** Reaches any connection with no list: to top it up, settle it, or decide it. */
export function MemberLookup({ accessId }: { accessId: bigint }): ReactNode {
  const router = useRouter();
  const [text, setText] = useState("");
  const { buyer, purchase } = useJobWords();
  const member = readAddress(text);
  return (
    <Disclosure summary={`Find someone else's ${purchase}`}>
      <form
        className="max-w-md space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          if (member) router.push(connectionPath(accessId, member));
        }}
      >
        <AddressField
          label={capitalise(buyer)}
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
