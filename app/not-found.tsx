import type { Metadata } from "next";
import type { ReactNode } from "react";

import { StillShell } from "@/components/shell/StillShell";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { PageMessage } from "@/components/ui/PageMessage";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <StillShell>
      <PageMessage
        title="There's nothing here"
        action={<ButtonLink href="/">Browse accesses</ButtonLink>}
      >
        Check the link for a typo, or ask whoever sent it for a new one.
      </PageMessage>
    </StillShell>
  );
}
