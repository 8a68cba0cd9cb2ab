import "@/app/globals.css";

import { GeistMono } from "geist/font/mono";
import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";

import { Footer } from "@/components/layout/Footer";
import { Header } from "@/components/layout/Header";
import { NetworkBanner } from "@/components/layout/NetworkBanner";
import { Providers } from "@/components/layout/Providers";
import { WriteTray } from "@/components/write/WriteTray";
import { getAppConfig } from "@/lib/server/appConfig";

export const metadata: Metadata = {
  title: { default: "Latchkey", template: "%s · Latchkey" },
  description: "Sell access to anything, with a contract that guards the money for both sides.",
  icons: { icon: { url: "/icon.svg", type: "image/svg+xml" } },
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  // Settings are read for each request, so that one build serves any chain and port.
  await connection();
  const config = getAppConfig();

  return (
    <html lang="en" className={`${GeistSans.variable} ${GeistMono.variable}`}>
      <body className="flex min-h-dvh flex-col">
        <Providers config={config}>
          <Header />
          <NetworkBanner />
          <main id="content" className="page-width flex-1 py-8 sm:py-12">
            {children}
          </main>
          <Footer chainName={config.chain.name} />
          <WriteTray />
        </Providers>
      </body>
    </html>
  );
}
