import { type ManageTab, onDemand } from "@/components/access/tab";
import { pagesIn, pagesOf } from "@/components/jobs/pages";
import type { Access } from "@/lib/access/types";
import { jobOf } from "@/lib/jobs/jobs";
import type { Right } from "@/lib/team/team";

type Load = () => Promise<ManageTab["Panel"]>;

const tab = (value: string, label: string, load: Load): ManageTab => ({
  value,
  label,
  Panel: onDemand(load),
});

/** The tabs that every job has. */
const SHARED = [
  tab(
    "overview",
    "Overview",
    async () => (await import("@/components/manage/overview/OverviewTab")).OverviewTab,
  ),
  tab(
    "members",
    "Members",
    async () => (await import("@/components/manage/members/MembersTab")).MembersTab,
  ),
  tab(
    "settings",
    "Basics",
    async () => (await import("@/components/manage/settings/SettingsTab")).SettingsTab,
  ),
  tab(
    "requests",
    "Requests",
    async () => (await import("@/components/manage/requests/RequestsTab")).RequestsTab,
  ),
  tab("roles", "Roles", async () => (await import("@/components/manage/roles/RolesTab")).RolesTab),
  tab(
    "discounts",
    "Discounts",
    async () => (await import("@/components/discounts/DiscountsTab")).DiscountsTab,
  ),
  tab(
    "invitations",
    "Invitations",
    async () => (await import("@/components/manage/invitations/InvitationsTab")).InvitationsTab,
  ),
  tab(
    "questions",
    "Questions",
    async () => (await import("@/components/questions/QuestionsTab")).QuestionsTab,
  ),
  tab("posts", "Posts", async () => (await import("@/components/posts/PostsTab")).PostsTab),
  tab(
    "content",
    "Content",
    async () => (await import("@/components/content/ContentTab")).ContentTab,
  ),
  tab("door", "Door", async () => (await import("@/components/manage/DoorTab")).DoorTab),
  tab("team", "Team", async () => (await import("@/components/team/TeamTab")).TeamTab),
  tab("site", "Your site", async () => (await import("@/components/site/SiteTab")).SiteTab),
  tab("apps", "Apps", async () => (await import("@/components/signin/AppsTab")).AppsTab),
  tab(
    "modules",
    "Modules",
    async () => (await import("@/components/manage/ModulesTab")).ModulesTab,
  ),
  tab(
    "transfer",
    "Transfer",
    async () => (await import("@/components/manage/transfer/TransferTab")).TransferTab,
  ),
];

/** Links to a tab that is now part of another still arrive. */
const MERGED: Record<string, string> = { subscribers: "members" };

/** With Requests and Settings, that makes six. */
const MOST_OF_JOB = 4;

export interface SellerTabs {
  top: ManageTab[];
  /** All the others, which stand under Settings. */
  settings: ManageTab[];
  open: ManageTab;
}

/** The holder's tabs, in their job's order and words. `asked` is the URL's. */
export function tabsOf(access: Access, asked: string | undefined, requests: number): SellerTabs {
  const own = pagesIn(access).flatMap(({ tabs = [] }) => tabs);
  const takesCodes = access.roles.some(({ options }) => options?.takesCodes);
  const all = [...own, ...SHARED].filter(({ value }) => value !== "discounts" || takesCodes);

  const labels = pagesOf(jobOf(access)).top;
  const first = [...new Set([...own.map(({ value }) => value), ...Object.keys(labels)])];
  const isAsked = access.settings.accessibility === "protected" || requests > 0;
  const names = [...first.slice(0, MOST_OF_JOB), ...(isAsked ? ["requests"] : [])];

  const named = all.map((one) => ({ ...one, label: labels[one.value] ?? one.label }));
  const top = names.flatMap((name) => named.filter(({ value }) => value === name));
  const open = named.find(({ value }) => value === (MERGED[asked ?? ""] ?? asked)) ?? top[0];
  return { top, settings: named.filter((one) => !top.includes(one)), open: open as ManageTab };
}

/** The tabs that each right opens. The door has a page of its own. */
const OF_RIGHT: Record<Right, string[]> = {
  door: [],
  people: ["members"],
  content: ["posts", "content"],
};

export function helperTabsOf(access: Access, rights: readonly Right[]): ManageTab[] {
  const labels = pagesOf(jobOf(access)).top;
  return SHARED.filter(({ value }) => rights.some((right) => OF_RIGHT[right].includes(value))).map(
    (one) => ({ ...one, label: labels[one.value] ?? one.label }),
  );
}
