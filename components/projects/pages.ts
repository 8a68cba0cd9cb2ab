import type { JobPages } from "@/components/access/jobPages";

export const PROJECT_PAGES: JobPages = {
  top: { overview: "Overview", members: "Clients", roles: "Packages", invitations: "Invitations" },
  pass: "withDoor",
};
