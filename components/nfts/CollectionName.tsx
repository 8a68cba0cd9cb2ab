"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { Skeleton } from "@/components/ui/Skeleton";
import { useNftCollection } from "@/hooks/nfts/useNftCollection";
import { shortAddress } from "@/lib/text/format";

export function CollectionName({ address }: { address: Address }): ReactNode {
  const { data, isLoading } = useNftCollection(address);
  if (isLoading) return <Skeleton />;
  return <bdi title={address}>{data?.name ?? shortAddress(address)}</bdi>;
}
