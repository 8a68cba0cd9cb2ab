import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";

import { ModulePage } from "@/components/modules/ModulePage";
import { readAddress } from "@/lib/chain/address";

export const metadata: Metadata = { title: "Module" };

export default async function Page({
  params,
}: {
  params: Promise<{ address: string }>;
}): Promise<ReactNode> {
  return <ModulePage address={readAddress((await params).address) ?? notFound()} />;
}
