import { useEffect } from "react";

import { resumeWrites } from "@/hooks/write/beginWrite";
import { useTab } from "@/hooks/write/useTab";

/** Picks up the writes that were out when a page was last closed. */
export function useResumeWrites(): void {
  const tab = useTab();
  useEffect(() => resumeWrites(tab), [tab]);
}
