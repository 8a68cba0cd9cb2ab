import type { ReactNode } from "react";

/** Fields side by side where the nearest `@container` has room, as in a page but not in a dialog. */
export function Pair({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid gap-5 @md:grid-cols-2">{children}</div>;
}
