"use client";

import { ShieldOff } from "lucide-react";
import type { ReactNode } from "react";

import { AccessGuard } from "@/components/access/AccessGuard";
import { SubpageHeader } from "@/components/access/SubpageHeader";
import { DoorPost } from "@/components/door/DoorPost";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { EmptyState } from "@/components/ui/EmptyState";
import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { Words } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDoorList } from "@/hooks/door/useDoorList";
import type { Sold } from "@/lib/access/job";
import type { JobWords } from "@/lib/access/words";

interface DoorProps {
  accessId: bigint;
  wordsOf: (sold: Sold) => JobWords;
}

/** With a list on this device it needs nothing else: no chain, no server and no wallet. */
export function Door({ accessId, wordsOf }: DoorProps): ReactNode {
  const door = useDoorList(accessId);
  const { list, isLoading, refresh } = door;
  const { account } = useWallet();
  if (isLoading) return <Loading rows={3} />;
  if (list) {
    return (
      <Words value={wordsOf(list.roles[0]?.sold ?? { model: "custom" })}>
        <PageHeader title="Door" back={{ href: `/access/${accessId}`, label: list.title }} />
        <DoorPost accessId={accessId} door={{ ...door, list }} />
      </Words>
    );
  }
  const refused = (
    <EmptyState icon={ShieldOff} title="You are not on the door staff">
      Ask the seller for a link, or to add your address:{" "}
      {account && <AddressLabel address={account} />}
    </EmptyState>
  );
  return (
    <AccessGuard accessId={accessId}>
      {(access) => (
        <>
          <SubpageHeader access={access} title="Door" />
          <SignedIn purpose="check passes">
            <GateState query={refresh} refused={refused}>
              {() => <Loading rows={3} />}
            </GateState>
          </SignedIn>
        </>
      )}
    </AccessGuard>
  );
}
