import type { ReactNode } from "react";

import { HomePage } from "@/components/browse/HomePage";

export default function Page(): ReactNode {
  return <HomePage />;
}
