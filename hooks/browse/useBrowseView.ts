import { useSearchParams } from "next/navigation";
import { useEffect, useState } from "react";

import { useDebounced } from "@/hooks/browser/useDebounced";
import { JOBS } from "@/lib/jobs/jobs";
import { MODEL_NAMES } from "@/lib/trust/models";

export const MAX_SEARCH_LENGTH = 100;

/** Each is empty if it is not set. */
type Filters = Record<"search" | "job" | "model" | "sort", string>;

interface BrowseView {
  filters: Filters;
  change: (changes: Partial<Filters>) => void;
  /** The search as it is being typed. */
  text: string;
  setText: (text: string) => void;
}

/** What the front page lists. It lives in the URL, so Back returns to it and a plain link clears it. */
export function useBrowseView(): BrowseView {
  const params = useSearchParams();
  const among = (name: string, choices: readonly string[]): string =>
    choices.find((choice) => choice === params.get(name)) ?? "";
  const search = params.get("search")?.slice(0, MAX_SEARCH_LENGTH) ?? "";

  const [text, setText] = useState(search);
  const typed = useDebounced(text.trim());
  useEffect(() => change({ search: typed }), [typed]);

  const [followed, setFollowed] = useState(search);
  if (followed !== search) {
    setFollowed(search);
    if (search !== typed) setText(search);
  }

  const job = among(
    "job",
    JOBS.map(({ name }) => name),
  );
  const filters = {
    search,
    job,
    model: among("model", MODEL_NAMES),
    sort: among("sort", ["newest"]),
  };
  return { filters, change, text, setText };
}

function change(changes: Partial<Filters>): void {
  const all = { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes };
  const query = new URLSearchParams(Object.entries(all).filter(([, value]) => value)).toString();
  if (location.search.slice(1) !== query) history.replaceState(null, "", query ? `?${query}` : "/");
}
