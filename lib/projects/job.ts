import type { Job } from "@/lib/access/job";
import { PROJECT_WORDS } from "@/lib/projects/words";

export const PROJECTS: Job = {
  name: "projects",
  sells: ({ model }) => model === "stages",
  words: PROJECT_WORDS,
  form: "stages",
  kind: "Work",
  invitation: "Sell your work",
  badge: () => "Paid in stages",
};
