"use client";

import type { ReactNode } from "react";

import { StillShell } from "@/components/shell/StillShell";
import { Button } from "@/components/ui/Button";
import { PageMessage } from "@/components/ui/PageMessage";

export default function ErrorPage(): ReactNode {
  return (
    <StillShell>
      <PageMessage
        title="This page hit a problem"
        action={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        Your money is held by the contracts, and this doesn&apos;t affect it.
      </PageMessage>
    </StillShell>
  );
}
