"use client";

import { useParams, useSearchParams } from "next/navigation";
import { lazy, Suspense, type ReactNode } from "react";

import type { AccessPageProps } from "@/components/checkout/page/AccessPage";
import { Stills } from "@/components/checkout/page/Stills";
import { StillShell } from "@/components/shell/StillShell";
import { useIsHydrated } from "@/hooks/browser/useIsHydrated";
import type { AppConfig } from "@/lib/config/appConfig";

// Not `next/dynamic`, which would name the wallet's code in the HTML.
const LiveAccessPage = lazy(() => import("@/components/checkout/page/LiveAccessPage"));

/** Shows what the server drew until the wallet's code has come. */
export function LateAccessPage(props: AccessPageProps & { config: AppConfig }): ReactNode {
  const isHydrated = useIsHydrated();
  const still = (
    <StillShell awaits={props.config}>
      <Stills {...props.stills} />
    </StillShell>
  );
  return <Suspense fallback={still}>{isHydrated ? <LiveAccessPage {...props} /> : still}</Suspense>;
}

/**
 * For an access that the server did not find. Its node may be behind, so the browser looks too.
 * Its children are for a link that names no access or no member.
 */
export function MissingAccessPage({
  config,
  children,
}: {
  config: AppConfig;
  children: ReactNode;
}): ReactNode {
  const [{ id = "" }, query] = [useParams<{ id?: string }>(), useSearchParams()];
  if (!/^\d{1,30}$/.test(id) || query.has("member")) return <>{children}</>;
  return <LateAccessPage config={config} accessId={BigInt(id)} />;
}
