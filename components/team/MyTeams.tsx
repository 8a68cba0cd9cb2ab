"use client";

import Link from "next/link";
import type { ReactNode } from "react";

import { Card } from "@/components/ui/Card";
import { useAccess } from "@/hooks/access/useAccess";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { useGateRead } from "@/hooks/session/useGate";
import { accessTitle } from "@/lib/access/names";

/** Put it inside `SignedIn`. */
export function MyTeams(): ReactNode {
  const teams = useGateRead("me/teams").data?.items ?? [];
  if (teams.length === 0) return null;
  return (
    <Card title="You help with" level={3}>
      <ul className="space-y-2 text-sm">
        {teams.map(({ accessId }, index) => (
          <Team key={index} accessId={BigInt(accessId)} />
        ))}
      </ul>
    </Card>
  );
}

function Team({ accessId }: { accessId: bigint }): ReactNode {
  const name = useMetadata(useAccess(accessId).data?.uri)?.name;
  return (
    <li>
      <Link href={`/access/${accessId}/manage`} prefetch={false} className="link">
        {accessTitle(accessId, name)}
      </Link>
    </li>
  );
}
