// The jobs of `lib/jobs`, with what each adds to the pages.
import type { ComponentType, ReactNode } from "react";

import type { JobPages, Slots } from "@/components/access/jobPages";
import { EVENT_PAGES } from "@/components/events/pages";
import { GENERAL_PAGES } from "@/components/general/pages";
import { PROJECT_PAGES } from "@/components/projects/pages";
import { STAY_PAGES } from "@/components/stays/pages";
import { SUBSCRIPTION_PAGES } from "@/components/subscriptions/pages";
import type { Job } from "@/lib/access/job";
import type { Access } from "@/lib/access/types";
import { jobOfRole } from "@/lib/jobs/jobs";

const PAGES: Record<string, JobPages> = {
  stays: STAY_PAGES,
  events: EVENT_PAGES,
  subscriptions: SUBSCRIPTION_PAGES,
  projects: PROJECT_PAGES,
};

export function pagesOf({ name }: Job): JobPages {
  return PAGES[name] ?? GENERAL_PAGES;
}

/** Those of every job that has a part in an access. */
export function pagesIn(access: Access): JobPages[] {
  const names = access.roles.map((role) => jobOfRole(role).name);
  return Object.entries(PAGES)
    .filter(([name, { alsoFor }]) => names.includes(name) || alsoFor?.(access))
    .map(([, pages]) => pages);
}

/** What the access's jobs show in one place of a page. */
export function JobSlot<Name extends keyof Slots>(props: { name: Name } & Slots[Name]): ReactNode {
  return (
    <>
      {pagesIn(props.access).map(({ slots }, index) => {
        const Part: ComponentType<Slots[Name]> | undefined = slots?.[props.name];
        return Part && <Part key={index} {...props} />;
      })}
    </>
  );
}
