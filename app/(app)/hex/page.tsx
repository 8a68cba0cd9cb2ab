import type { Metadata } from "next";
import type { ReactNode } from "react";

import { HexPage } from "@/components/hex/HexPage";

export const metadata: Metadata = { title: "HEX stakes" };

export default function Page(): ReactNode {
  return <HexPage />;
}
