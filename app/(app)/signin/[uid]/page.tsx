import type { Metadata } from "next";
import type { ReactNode } from "react";

import { AppSignInPage } from "@/components/checkout/page/AppSignInPage";

export const metadata: Metadata = { title: "Sign in", robots: { index: false } };

export default async function Page({
  params,
}: {
  params: Promise<{ uid: string }>;
}): Promise<ReactNode> {
  return <AppSignInPage uid={(await params).uid} />;
}
