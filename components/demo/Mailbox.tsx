"use client";

import { useQuery } from "@tanstack/react-query";
import { QRCodeSVG } from "qrcode.react";
import type { ReactNode } from "react";

import { LateMarkdown } from "@/components/content/LateMarkdown";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { EmptyState } from "@/components/ui/EmptyState";
import { PageHeader } from "@/components/ui/PageHeader";
import { QueryState } from "@/components/ui/QueryState";
import { askGate } from "@/lib/http/api";

/** The mail that the demo has sent, to anyone. */
export function Mailbox(): ReactNode {
  const query = useQuery({
    queryKey: ["demoMail"],
    queryFn: () => askGate("demo/mail"),
    refetchInterval: 2_000,
  });
  const empty = (
    <EmptyState
      title="No mail yet"
      action={<ButtonLink href="/me#notices">Set up notices</ButtonLink>}
    >
      Give any address, and its confirmation shows here.
    </EmptyState>
  );
  return (
    <div className="mx-auto max-w-2xl space-y-4">
      <PageHeader
        title="Demo mailbox"
        description="The latest mail to every address. Skip a day to bring the reminders."
      />
      <QueryState query={query} empty={empty}>
        {({ items }) =>
          items.map(
            ({ id, to, letter: { subject, paragraphs, rows, tickets, markdown, link } }) => (
              <Card key={id} title={subject} description={`To ${to}`}>
                <p className="text-sm">{paragraphs.join(" ")}</p>
                {rows && (
                  <Details>
                    {rows.map(([label, value]) => (
                      <Detail key={label} label={label}>
                        {value}
                      </Detail>
                    ))}
                  </Details>
                )}
                {tickets?.map(({ title, pass }) => (
                  <QRCodeSVG
                    key={pass}
                    value={pass}
                    marginSize={4}
                    role="img"
                    aria-label={title}
                    className="size-40"
                  />
                ))}
                {markdown && <LateMarkdown text={markdown} hasOwnPictures />}
                <a className="link block w-fit text-sm" href={link.path}>
                  {link.label}
                </a>
              </Card>
            ),
          )
        }
      </QueryState>
    </div>
  );
}
