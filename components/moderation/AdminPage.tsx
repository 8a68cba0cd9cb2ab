"use client";

import { useQueryClient } from "@tanstack/react-query";
import Link from "next/link";
import { type ReactNode, useState } from "react";

import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { PageHeader } from "@/components/ui/PageHeader";
import { TextField } from "@/components/ui/TextField";
import { usePolicy } from "@/hooks/policy/usePolicy";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import { pathOfTarget, readTarget, type Target } from "@/lib/policy/policy";
import { formatCount } from "@/lib/text/format";

const NAMES = { access: "Access", pool: "Pool", backed: "Backed NFT" };

export function AdminPage(): ReactNode {
  return (
    <>
      <PageHeader
        title="Reports"
        description="What you hide leaves this site's pages, lists, mail and free network fees. Its members can still take their money out."
      />
      <SignedIn purpose="read the reports">
        <Reports />
      </SignedIn>
    </>
  );
}

function Reports(): ReactNode {
  const queryClient = useQueryClient();
  const { hidden } = usePolicy();
  const change = useGateWrite(
    async ([list, method, { kind, id }]: ["hidden" | "reports", "PUT" | "DELETE", Target]) => {
      await (list === "hidden"
        ? askGate(`hidden/${kind}/${id}`, method)
        : askGate(`reports/${kind}/${id}`, "DELETE"));
      await queryClient.invalidateQueries({ queryKey: ["hidden"] });
    },
    "reports",
  );
  const hide = (target: Target, onSuccess?: () => void): void =>
    change.mutate(["hidden", "PUT", target], { onSuccess });
  return (
    <GateState
      query={useGateRead("reports")}
      refused={<EmptyState title="This is for the site's admins" />}
    >
      {({ items }) => (
        <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
          <div className="min-w-0 space-y-6">
            {change.error && <Notice tone="bad">{change.error.message}</Notice>}
            {items.length === 0 && <EmptyState title="Nothing is reported" />}
            {items.map((report) => (
              <Card
                key={pathOfTarget(report)}
                title={<TargetLink {...report} />}
                description={formatCount(report.count, "report")}
              >
                <ul className="list-disc space-y-1 ps-5 text-sm wrap-anywhere">
                  {report.reasons.map((reason, index) => (
                    <li key={index} dir="auto">
                      {reason}
                    </li>
                  ))}
                </ul>
                <div className="flex gap-2">
                  <Button variant="danger" size="sm" onClick={() => hide(report)}>
                    Hide it
                  </Button>
                  <Button
                    variant="ghost"
                    size="sm"
                    onClick={() => change.mutate(["reports", "DELETE", report])}
                  >
                    Dismiss
                  </Button>
                </div>
              </Card>
            ))}
          </div>
          <Card title="Hidden">
            <ul className="divide-y text-sm empty:hidden">
              {hidden.map((target) => (
                <li
                  key={pathOfTarget(target)}
                  className="flex items-center justify-between gap-3 py-2 first:pt-0"
                >
                  <TargetLink {...target} />
                  <Button
                    variant="secondary"
                    size="sm"
                    className="shrink-0"
                    onClick={() => change.mutate(["hidden", "DELETE", target])}
                  >
                    Show again
                  </Button>
                </li>
              ))}
            </ul>
            <HideForm onHide={hide} />
          </Card>
        </div>
      )}
    </GateState>
  );
}

function TargetLink(target: Target): ReactNode {
  return (
    <Link href={pathOfTarget(target)} prefetch={false} className="link break-all">
      {NAMES[target.kind]} {target.id}
    </Link>
  );
}

function HideForm({
  onHide,
}: {
  onHide: (target: Target, onSuccess: () => void) => void;
}): ReactNode {
  const [text, setText] = useState("");
  const target = readTarget(text);
  return (
    <div className="space-y-3">
      <TextField
        label="Link to an access, a pool or a backed NFT"
        inputMode="url"
        value={text}
        onChange={setText}
      />
      <Button
        variant="secondary"
        disabledReason={!target && "Paste the link to its page."}
        onClick={() => target && onHide(target, () => setText(""))}
      >
        Hide this one
      </Button>
    </div>
  );
}
