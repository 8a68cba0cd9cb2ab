"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { TransferCard } from "@/components/manage/transfer/TransferCard";
import { UnwrapCard } from "@/components/manage/transfer/UnwrapCard";

export function TransferTab({ access }: TabProps): ReactNode {
  return (
    <div className="max-w-2xl space-y-6">
      <TransferCard access={access} />
      {access.wrapped && <UnwrapCard access={access} nft={access.wrapped} />}
    </div>
  );
}
