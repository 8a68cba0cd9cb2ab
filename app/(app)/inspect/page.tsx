import type { Metadata } from "next";
import type { ReactNode } from "react";

import { InspectPage } from "@/components/backed/InspectPage";

export const metadata: Metadata = { title: "Inspect an NFT" };

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const query = await searchParams;
  const text = (name: string): string => [query[name]].flat()[0] ?? "";
  return (
    <InspectPage
      initial={{ collection: text("collection"), id: text("id"), currency: text("currency") }}
    />
  );
}
