import type { Metadata } from "next";
import type { ReactNode } from "react";

import { readAccessId, type AccessRouteProps } from "@/app/access/[id]/readId";
import { ClaimPage } from "@/components/events/ClaimPage";
import { isolate } from "@/lib/text/direction";
import { describeAccess } from "@/server/checkout/describeAccess";

export async function generateMetadata(props: AccessRouteProps): Promise<Metadata> {
  const { title } = await describeAccess(await readAccessId(props));
  return { title: `A ticket for you: ${isolate(title)}` };
}

export default async function Page(props: AccessRouteProps): Promise<ReactNode> {
  return <ClaimPage accessId={await readAccessId(props)} />;
}
