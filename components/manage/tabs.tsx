import dynamic from "next/dynamic";
import type { ComponentType, ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { Loading } from "@/components/ui/Skeleton";
import type { RoleOptions } from "@/lib/access/options";
import type { Access } from "@/lib/access/types";

export interface ManageTab {
  /** Its name in the URL: `?tab=members`. */
  value: string;
  label: string;
  Panel: ComponentType<TabProps>;
}

const loading = (): ReactNode => <Loading rows={4} />;

const CALENDAR: ManageTab = {
  value: "calendar",
  label: "Calendar",
  Panel: dynamic(() => import("@/components/stays/CalendarTab").then((file) => file.CalendarTab), {
    loading,
  }),
};

const SUBSCRIBERS: ManageTab = {
  value: "subscribers",
  label: "Subscribers",
  Panel: dynamic(
    () => import("@/components/subscriptions/SubscribersTab").then((file) => file.SubscribersTab),
    { loading },
  ),
};

const TABS: readonly ManageTab[] = [
  {
    value: "overview",
    label: "Overview",
    Panel: dynamic(
      () => import("@/components/manage/overview/OverviewTab").then((file) => file.OverviewTab),
      { loading },
    ),
  },
  {
    value: "requests",
    label: "Requests",
    Panel: dynamic(
      () => import("@/components/manage/requests/RequestsTab").then((file) => file.RequestsTab),
      { loading },
    ),
  },
  {
    value: "members",
    label: "Members",
    Panel: dynamic(
      () => import("@/components/manage/members/MembersTab").then((file) => file.MembersTab),
      { loading },
    ),
  },
  {
    value: "invitations",
    label: "Invitations",
    Panel: dynamic(
      () =>
        import("@/components/manage/invitations/InvitationsTab").then(
          (file) => file.InvitationsTab,
        ),
      { loading },
    ),
  },
  {
    value: "roles",
    label: "Roles",
    Panel: dynamic(
      () => import("@/components/manage/roles/RolesTab").then((file) => file.RolesTab),
      { loading },
    ),
  },
  {
    value: "discounts",
    label: "Discounts",
    Panel: dynamic(
      () => import("@/components/discounts/DiscountsTab").then((file) => file.DiscountsTab),
      { loading },
    ),
  },
  {
    value: "modules",
    label: "Modules",
    Panel: dynamic(() => import("@/components/manage/ModulesTab").then((file) => file.ModulesTab), {
      loading,
    }),
  },
  {
    value: "questions",
    label: "Questions",
    Panel: dynamic(
      () => import("@/components/questions/QuestionsTab").then((file) => file.QuestionsTab),
      { loading },
    ),
  },
  {
    value: "content",
    label: "Content",
    Panel: dynamic(
      () => import("@/components/content/ContentTab").then((file) => file.ContentTab),
      { loading },
    ),
  },
  {
    value: "door",
    label: "Door",
    Panel: dynamic(() => import("@/components/manage/StaffTab").then((file) => file.StaffTab), {
      loading,
    }),
  },
  {
    value: "site",
    label: "Your site",
    Panel: dynamic(() => import("@/components/site/SiteTab").then((file) => file.SiteTab), {
      loading,
    }),
  },
  {
    value: "settings",
    label: "Settings",
    Panel: dynamic(
      () => import("@/components/manage/settings/SettingsTab").then((file) => file.SettingsTab),
      { loading },
    ),
  },
  {
    value: "transfer",
    label: "Transfer",
    Panel: dynamic(
      () => import("@/components/manage/transfer/TransferTab").then((file) => file.TransferTab),
      { loading },
    ),
  },
];

/** The holder's tabs, in order. Each loads when it is opened, and the first is their job's. */
export function tabsOf(access: Access): ManageTab[] {
  const has = (option: keyof RoleOptions): boolean =>
    access.roles.some(({ options }) => options?.[option]);
  const tabs = TABS.filter(({ value }) => value !== "discounts" || has("takesCodes"));

  if (has("stay")) return [CALENDAR, ...tabs];
  const members = tabs.find(({ value }) => value === "members");
  if (members && has("date"))
    return [{ ...members, label: "Guests" }, ...tabs.filter((tab) => tab !== members)];
  if (has("plan")) return [SUBSCRIBERS, ...tabs];
  return access.roles.some(({ terms }) => terms.model === "stream")
    ? tabs.toSpliced(3, 0, SUBSCRIBERS)
    : tabs;
}
