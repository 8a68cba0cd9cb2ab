import type { Metadata } from "next";
import type { ReactNode } from "react";

import { readAccessId, type AccessRouteProps } from "@/app/access/[id]/readId";
import { TicketsPage } from "@/components/events/TicketsPage";
import { isolate } from "@/lib/text/direction";
import { describeAccess } from "@/server/checkout/describeAccess";

export async function generateMetadata(props: AccessRouteProps): Promise<Metadata> {
  const { title } = await describeAccess(await readAccessId(props));
  return { title: `Your tickets: ${isolate(title)}` };
}

export default async function Page(props: AccessRouteProps): Promise<ReactNode> {
  return <TicketsPage accessId={await readAccessId(props)} />;
}
