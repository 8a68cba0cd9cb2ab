import type { Metadata } from "next";
import type { ReactNode } from "react";

import { type AccessRouteProps, readAccessId } from "@/app/access/[id]/readId";
import { JoinTeamPage } from "@/components/team/JoinTeamPage";

export const metadata: Metadata = { title: "Join the team", robots: { index: false } };

export default async function Page(props: AccessRouteProps): Promise<ReactNode> {
  return <JoinTeamPage accessId={await readAccessId(props)} />;
}
