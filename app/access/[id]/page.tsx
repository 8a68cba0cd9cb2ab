import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";

import { readAccessId, type AccessRouteProps } from "@/app/access/[id]/readId";
import { AccessPage } from "@/components/access/page/AccessPage";
import { readNumber } from "@/lib/access/names";
import { readAddress } from "@/lib/addresses/address";
import { describeAccess } from "@/lib/server/describeAccess";

interface Props extends AccessRouteProps {
  searchParams: Promise<Partial<Record<"member" | "number", string | string[]>>>;
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return describeAccess(await readAccessId(props));
}

export default async function Page(props: Props): Promise<ReactNode> {
  const { member, number } = await props.searchParams;
  const account = member ? (readAddress(String(member)) ?? notFound()) : undefined;
  return (
    <AccessPage
      accessId={await readAccessId(props)}
      member={account}
      number={readNumber(number?.toString())}
    />
  );
}
