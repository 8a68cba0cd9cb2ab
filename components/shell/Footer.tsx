import Link from "next/link";
import type { ReactNode } from "react";

import { GROUPS } from "@/components/shell/navigation";
import { LegalLinks } from "@/components/site/LegalLinks";
import type { AppConfig } from "@/lib/config/appConfig";

export function Footer({ config }: { config: AppConfig }): ReactNode {
  return (
    <footer className="mt-8 border-t print:hidden">
      <div className="page-width flex flex-wrap justify-between gap-x-10 gap-y-4 py-8 text-[13px] text-muted">
        <p className="max-w-md">
          Network: {config.chain.name}. The contracts are open source and have not been audited: use
          only money that you can afford to lose.
        </p>
        <nav aria-label="More" className="flex flex-wrap gap-x-5 gap-y-2">
          {GROUPS.flatMap(({ items }) => items).map(({ href, label }) => (
            <Link
              key={href}
              href={href}
              prefetch={false}
              className="h-fit rounded-sm hover:text-ink"
            >
              {label}
            </Link>
          ))}
        </nav>
        <LegalLinks termsUrl={config.termsUrl} privacyUrl={config.privacyUrl} className="w-full" />
      </div>
    </footer>
  );
}
