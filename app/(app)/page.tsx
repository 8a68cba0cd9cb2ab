import type { ReactNode } from "react";

import { HomePage } from "@/components/access/browse/HomePage";

export default function Page(): ReactNode {
  return <HomePage />;
}
