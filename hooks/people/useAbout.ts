import { useQuery } from "@tanstack/react-query";

import type { Access } from "@/lib/access/types";
import { type AnswerOf, askGate } from "@/lib/http/api";

/** What the server has of an access, for anyone. Undefined while it loads, or is down. */
export function useAbout({
  id,
  holder,
}: Pick<Access, "id" | "holder">): AnswerOf<"GET", `access/${bigint}/about`> | undefined {
  return useQuery({
    queryKey: ["about", `${id}`, holder],
    queryFn: () => askGate(`access/${id}/about`),
  }).data;
}
