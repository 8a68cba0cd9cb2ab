import type { JobPages } from "@/components/access/jobPages";

export const GENERAL_PAGES: JobPages = {
  top: { overview: "Overview", members: "Members", roles: "Roles", invitations: "Invitations" },
};
