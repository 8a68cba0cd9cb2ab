"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import { AccessGuard } from "@/components/access/AccessGuard";
import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { useAccessName } from "@/hooks/access/useAccessName";
import type { Access } from "@/lib/access/types";

const Door = dynamic(() => import("@/components/gate/door/Door").then((file) => file.Door), {
  loading: () => <Loading rows={3} />,
});

export function DoorPage({ accessId }: { accessId: bigint }): ReactNode {
  return (
    <AccessGuard accessId={accessId}>
      {(access) => (
        <div className="mx-auto max-w-xl">
          <Header access={access} />
          <Door access={access} />
        </div>
      )}
    </AccessGuard>
  );
}

function Header({ access }: { access: Access }): ReactNode {
  const back = { href: `/access/${access.id}`, label: useAccessName(access) };
  return <PageHeader title="Door" back={back} />;
}
