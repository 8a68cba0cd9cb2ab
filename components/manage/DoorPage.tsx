"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import { AccessGuard } from "@/components/access/AccessGuard";
import { SubpageHeader } from "@/components/access/SubpageHeader";
import { Loading } from "@/components/ui/Skeleton";

const Door = dynamic(() => import("@/components/door/Door").then((file) => file.Door), {
  loading: () => <Loading rows={3} />,
});

export function DoorPage({ accessId }: { accessId: bigint }): ReactNode {
  return (
    <AccessGuard accessId={accessId}>
      {(access) => (
        <div className="mx-auto max-w-xl">
          <SubpageHeader access={access} title="Door" />
          <Door access={access} />
        </div>
      )}
    </AccessGuard>
  );
}
