import type { Metadata } from "next";
import type { ReactNode } from "react";

import { PasskeyPage } from "@/components/me/passkey/PasskeyPage";

export const metadata: Metadata = { title: "Passkey account" };

export default function Page(): ReactNode {
  return <PasskeyPage />;
}
