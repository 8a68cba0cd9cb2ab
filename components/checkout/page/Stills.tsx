import type { ReactNode } from "react";

import { Loading } from "@/components/ui/Skeleton";

/** What the server drew of an access, if it could read it. */
export interface StillsProps {
  header?: ReactNode;
  roles?: ReactNode;
}

export function Stills({ header, roles }: StillsProps): ReactNode {
  return (
    <div className="space-y-10">
      {header}
      {roles ?? <Loading rows={5} />}
    </div>
  );
}
