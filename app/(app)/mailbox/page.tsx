import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { connection } from "next/server";
import type { ReactNode } from "react";

import { Mailbox } from "@/components/demo/Mailbox";
import { getSettings } from "@/server/config/settings";

export const metadata: Metadata = { title: "Demo mailbox" };

export default async function Page(): Promise<ReactNode> {
  await connection();
  if (!getSettings().isDemo) notFound();
  return <Mailbox />;
}
