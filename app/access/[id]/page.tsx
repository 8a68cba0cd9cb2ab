import type { Metadata } from "next";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";

import { readAccessId, type AccessRouteProps } from "@/app/access/[id]/readId";
import { priceOf, StillHeader, StillRoles } from "@/components/checkout/page/AccessStill";
import { LateAccessPage } from "@/components/checkout/page/LateAccessPage";
import { accessTitle, readNumber } from "@/lib/access/names";
import { readAddress } from "@/lib/chain/address";
import { cleanText } from "@/lib/text/userText";
import { readListing } from "@/server/checkout/listing";
import { getAppConfig } from "@/server/shell/appConfig";

interface Props extends AccessRouteProps {
  searchParams: Promise<Partial<Record<"member" | "number", string | string[]>>>;
}

const MAX_SUMMARY_LENGTH = 200;

const findListing = cache(async (id: bigint) => readListing(id, await headers()));

export async function generateMetadata(props: Props): Promise<Metadata> {
  const id = await readAccessId(props);
  const listing = await findListing(id);
  if (typeof listing === "string") return { title: accessTitle(id, undefined) };

  const { title, image, access, roles } = listing;
  const description = cleanText(listing.description, MAX_SUMMARY_LENGTH);
  const price = roles.filter(({ role }) => !role.invitationOnly).map(priceOf)[0];
  // A chat fetches its picture by a link, so one that is on the chain gets a link.
  const picture = image?.startsWith("data:") ? `/api/access/${id}/picture` : (image ?? "/card.png");
  return {
    title,
    description: description ?? price,
    alternates: { canonical: `/access/${id}` },
    ...((listing.isUnlisted || access.settings.accessibility === "private") && {
      robots: { index: false },
    }),
    openGraph: {
      title,
      description: [price, description].filter(Boolean).join(" · "),
      url: `/access/${id}`,
      siteName: "Latchkey",
      images: picture,
    },
    twitter: { card: "summary_large_image" },
  };
}

export default async function Page(props: Props): Promise<ReactNode> {
  const { member, number } = await props.searchParams;
  const account = member ? (readAddress(String(member)) ?? notFound()) : undefined;
  const accessId = await readAccessId(props);
  const listing = await findListing(accessId);
  if (listing === "missing") notFound();

  const stills =
    listing === "unknown"
      ? {}
      : { header: <StillHeader listing={listing} />, roles: <StillRoles listing={listing} /> };
  return (
    <LateAccessPage
      {...{ accessId, stills }}
      config={getAppConfig()}
      member={account}
      number={readNumber(number?.toString())}
    />
  );
}
