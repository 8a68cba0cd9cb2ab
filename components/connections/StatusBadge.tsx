import type { ReactNode } from "react";

import { Badge } from "@/components/ui/Badge";
import type { State } from "@/lib/connections/state";
import { STATE_LABELS } from "@/lib/connections/words";

export function StatusBadge({ state }: { state: State }): ReactNode {
  const [label, tone] = STATE_LABELS[state.name];
  return <Badge tone={tone}>{label}</Badge>;
}
