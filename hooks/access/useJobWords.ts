import { createContext, useContext } from "react";

import { PLAIN_WORDS, type JobWords } from "@/lib/access/words";

/** The words of the job that a page is about. `JobGuard` gives them. */
export const Words = createContext<JobWords>(PLAIN_WORDS);

export function useJobWords(): JobWords {
  return useContext(Words);
}
