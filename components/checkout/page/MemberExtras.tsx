import type { ReactNode } from "react";
import type { Address } from "viem";

import { ContentCard } from "@/components/content/ContentCard";
import { PassCard } from "@/components/door/PassCard";
import { pagesOf } from "@/components/jobs/pages";
import { AnswersCard } from "@/components/questions/AnswersCard";
import { useAbout } from "@/hooks/people/useAbout";
import type { Connection } from "@/lib/access/connection";
import type { Access } from "@/lib/access/types";
import { jobOfRole } from "@/lib/jobs/jobs";

export interface MemberExtrasProps {
  access: Access;
  account: Address;
  /** The account's connections that are open. */
  open: readonly Connection[];
}

/** The cards beside a member's own connections. */
export function MemberExtras({ access, account, open }: MemberExtrasProps): ReactNode {
  const { hasDoor } = useAbout(access) ?? {};
  const hasPass = open
    .map((one) => pagesOf(jobOfRole(one)).pass)
    .some((pass) => !pass || (pass === "withDoor" && hasDoor));
  return (
    <>
      {open.length > 0 && <ContentCard access={access} connections={open} />}
      {hasPass && <PassCard key={account} access={access} />}
      <AnswersCard accessId={access.id} account={account} open={open.map(({ number }) => number)} />
    </>
  );
}
