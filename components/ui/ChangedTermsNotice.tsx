import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import type { SeenTerms } from "@/hooks/ui/useSeenTerms";

export function ChangedTermsNotice({ hasChanged, acknowledge }: SeenTerms): ReactNode {
  if (!hasChanged) return null;
  const action = (
    <Button variant="secondary" size="sm" onClick={acknowledge}>
      I have read them
    </Button>
  );
  return (
    <Notice tone="warn" title="The terms have just changed" action={action}>
      What you see now is new, so look it over again.
    </Notice>
  );
}
