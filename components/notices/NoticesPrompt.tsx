"use client";

import type { ReactNode } from "react";

import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { useServices } from "@/hooks/health/useServices";
import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { askGate } from "@/lib/http/api";

/** Points an account that is not known to have an address to where it can give one. */
export function NoticesPrompt(): ReactNode {
  const [services, isSignedIn] = [useServices(), useIsSignedIn()];
  const settings = useGateQuery("me/email", isSignedIn && (() => askGate("me/email")));
  if (!services?.mail || settings.isLoading || settings.data?.email) return null;
  if (settings.data?.pendingEmail)
    return (
      <Notice title="Check your inbox">
        Open the link that we sent to{" "}
        <span className="wrap-anywhere">{settings.data.pendingEmail}</span>. Your ticket or receipt
        follows.
      </Notice>
    );
  return (
    <Card
      title="Don't miss a deadline"
      description="Get receipts and reminders by email, or in your calendar."
    >
      <ButtonLink href="/me#notices" variant="secondary">
        Set up notices
      </ButtonLink>
    </Card>
  );
}
