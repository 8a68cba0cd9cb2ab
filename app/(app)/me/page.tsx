import type { Metadata } from "next";
import type { ReactNode } from "react";

import { MyPage } from "@/components/me/MyPage";

export const metadata: Metadata = { title: "Me" };

export default function Page(): ReactNode {
  return <MyPage />;
}
