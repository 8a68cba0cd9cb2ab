"use client";

import type { ReactNode } from "react";

import { ActivityList } from "@/components/access/ActivityList";
import type { TabProps } from "@/components/access/tab";
import { ExportButton } from "@/components/exports/ExportButton";
import { Earnings } from "@/components/manage/overview/Earnings";
import { Waiting } from "@/components/manage/overview/Waiting";
import { NoticesPrompt } from "@/components/notices/NoticesPrompt";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useAbout } from "@/hooks/people/useAbout";
import { partName } from "@/lib/access/names";
import { capitalise, formatNumber } from "@/lib/text/format";

function seats(taken: number, cap: number): string {
  const figures = cap > 0 ? [taken, cap] : [taken];
  return figures.map((count) => formatNumber(BigInt(count), 0)).join(" of ");
}

export function OverviewTab({ access }: TabProps): ReactNode {
  const { place } = useJobWords();
  const roles = access.roles.filter(({ isRetired, connections }) => !isRetired || connections > 0);
  const { seller } = useAbout(access) ?? {};

  return (
    <>
      <Waiting access={access} />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <div className="min-w-0 space-y-6">
          <Earnings access={access} />
          <Card title="Activity" action={<ExportButton access={access} of="payments" />}>
            <ActivityList accessId={access.id} />
          </Card>
        </div>
        <div className="min-w-0 space-y-6">
          {access.connections > 0 && (
            <Card title={`${capitalise(place)}s taken`}>
              <Details>
                {roles.map(({ id, name, connections, maxConnections }) => (
                  <Detail key={id} label={partName(name)}>
                    {seats(connections, maxConnections)}
                  </Detail>
                ))}
                <Detail label="In all" strong>
                  {seats(access.connections, access.settings.maxConnections)}
                </Detail>
              </Details>
            </Card>
          )}
          {seller?.name === "" && (
            <Card
              title="Put your name to it"
              description="Your page and your receipts show only your account's address."
            >
              <ButtonLink href="/me#notices" variant="secondary">
                Add your profile
              </ButtonLink>
            </Card>
          )}
          <NoticesPrompt />
        </div>
      </div>
    </>
  );
}
