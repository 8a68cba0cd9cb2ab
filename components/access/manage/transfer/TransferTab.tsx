"use client";

import type { ReactNode } from "react";

import { TransferCard } from "@/components/access/manage/transfer/TransferCard";
import { UnwrapCard } from "@/components/access/manage/transfer/UnwrapCard";
import type { TabProps } from "@/components/access/manage/types";

export function TransferTab({ access }: TabProps): ReactNode {
  return (
    <div className="max-w-2xl space-y-6">
      <TransferCard access={access} />
      {access.wrapped && <UnwrapCard access={access} nft={access.wrapped} />}
    </div>
  );
}
