import { clsx } from "clsx";
import type { ReactNode } from "react";

import type { AppConfig } from "@/lib/config/appConfig";

/** The site's own terms and privacy notice, where it has any. */
export function LegalLinks({
  termsUrl,
  privacyUrl,
  className,
}: Pick<AppConfig, "termsUrl" | "privacyUrl"> & { className?: string }): ReactNode {
  if (!termsUrl && !privacyUrl) return null;
  return (
    <p className={clsx("flex flex-wrap gap-x-5 gap-y-2 text-[13px]", className)}>
      {termsUrl && (
        <a href={termsUrl} target="_blank" rel="noreferrer" className="link">
          This site&apos;s terms
        </a>
      )}
      {privacyUrl && (
        <a href={privacyUrl} target="_blank" rel="noreferrer" className="link">
          Privacy
        </a>
      )}
    </p>
  );
}
