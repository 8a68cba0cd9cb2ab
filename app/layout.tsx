import "@/app/globals.css";

import { GeistMono } from "geist/font/mono";
import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";

import { Footer } from "@/components/shell/Footer";
import { getSettings } from "@/server/config/settings";
import { getAppConfig } from "@/server/shell/appConfig";

export async function generateMetadata(): Promise<Metadata> {
  await connection();
  return {
    metadataBase: getSettings().appOrigin,
    title: { default: "Latchkey", template: "%s · Latchkey" },
    description: "Sell access to anything, with a contract that guards the money for both sides.",
    icons: { icon: { url: "/icon.svg", type: "image/svg+xml" } },
  };
}

/** It has no script of its own: the wallet's code comes with `(app)`, or after an access's page. */
export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  // Settings are read for each request, so that one build serves any chain and port.
  await connection();
  return (
    <html lang="en" className={`${GeistSans.variable} ${GeistMono.variable}`}>
      <body className="flex min-h-dvh flex-col">
        {children}
        <Footer config={getAppConfig()} />
      </body>
    </html>
  );
}
