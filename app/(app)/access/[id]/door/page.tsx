import type { Metadata } from "next";
import type { ReactNode } from "react";

import { type AccessRouteProps, readAccessId } from "@/app/access/[id]/readId";
import { DoorPage } from "@/components/manage/DoorPage";
import { isolate } from "@/lib/text/direction";
import { describeAccess } from "@/server/checkout/describeAccess";

export async function generateMetadata(props: AccessRouteProps): Promise<Metadata> {
  const { title } = await describeAccess(await readAccessId(props));
  return { title: `Door: ${isolate(title)}` };
}

export default async function Page(props: AccessRouteProps): Promise<ReactNode> {
  return <DoorPage accessId={await readAccessId(props)} />;
}
