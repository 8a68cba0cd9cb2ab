import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";

import { EmailLinkPage } from "@/components/notices/EmailLinkPage";

interface Props {
  searchParams: Promise<
    Partial<Record<"confirm" | "confirmed" | "unsubscribe" | "leave", string | string[]>>
  >;
}

export const metadata: Metadata = {
  title: "Notices by email",
  robots: { index: false },
  referrer: "same-origin",
};

/** Where the links in a mail lead. */
export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const { confirm, confirmed, unsubscribe, leave } = await searchParams;
  if (leave !== undefined) return <EmailLinkPage action="leave" token={String(leave)} />;
  if (unsubscribe !== undefined)
    return <EmailLinkPage action="unsubscribe" token={String(unsubscribe)} />;
  if (confirm === undefined && confirmed === undefined) notFound();
  return <EmailLinkPage action="confirm" token={confirm?.toString()} />;
}
