import type { Metadata } from "next";
import type { ReactNode } from "react";

import { PoolsPage } from "@/components/staking/browse/PoolsPage";

export const metadata: Metadata = { title: "Pools" };

export default function Page(): ReactNode {
  return <PoolsPage />;
}
