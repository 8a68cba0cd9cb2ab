import type { Metadata } from "next";
import type { ReactNode } from "react";

import { BackedPage } from "@/components/backed/BackedPage";

export const metadata: Metadata = { title: "Backed NFTs" };

export default function Page(): ReactNode {
  return <BackedPage />;
}
