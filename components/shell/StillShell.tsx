import type { ReactNode } from "react";

import { Logo } from "@/components/shell/Logo";
import { Skeleton } from "@/components/ui/Skeleton";
import type { AppConfig } from "@/lib/config/appConfig";

export function Main({ children }: { children: ReactNode }): ReactNode {
  return (
    <main id="content" className="page-width flex-1 py-8 sm:py-12">
      {children}
    </main>
  );
}

/** A page with no wallet's code. `awaits` holds the places of what `AppShell` is about to bring. */
export function StillShell({
  awaits,
  children,
}: {
  awaits?: Pick<AppConfig, "isDemo">;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <header className="border-b bg-surface">
        {awaits?.isDemo && <div className="h-[41px] border-b bg-subtle" />}
        <div className="page-width flex h-16 items-center justify-between">
          <Logo />
          {awaits && <Skeleton className="h-9 w-28 rounded-lg" />}
        </div>
      </header>
      <Main>{children}</Main>
    </>
  );
}
