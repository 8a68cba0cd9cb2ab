"use client";

import "@/app/globals.css";

import type { ReactNode } from "react";

import ErrorPage from "@/app/error";

/** Shown when the layout itself fails, as it does when the server's settings are wrong. */
export default function GlobalError(): ReactNode {
  return (
    <html lang="en">
      <body className="font-[system-ui]">
        <title>Latchkey</title>
        <main className="page-width">
          <ErrorPage />
        </main>
      </body>
    </html>
  );
}
