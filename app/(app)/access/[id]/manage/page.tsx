import type { Metadata } from "next";
import type { ReactNode } from "react";

import { readAccessId, type AccessRouteProps } from "@/app/access/[id]/readId";
import { ManagePage } from "@/components/manage/ManagePage";
import { isolate } from "@/lib/text/direction";
import { describeAccess } from "@/server/checkout/describeAccess";

export async function generateMetadata(props: AccessRouteProps): Promise<Metadata> {
  const { title } = await describeAccess(await readAccessId(props));
  return { title: `Manage ${isolate(title)}` };
}

export default async function Page(props: AccessRouteProps): Promise<ReactNode> {
  return <ManagePage accessId={await readAccessId(props)} />;
}
