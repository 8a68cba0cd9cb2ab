import { z } from "zod";

import { atAccess } from "@/server/access/params";
import { shared } from "@/server/config/shared";
import { fromDatabase } from "@/server/db/database";
import { textOf } from "@/server/http/fields";
import { route } from "@/server/http/route";
import { readIndex } from "@/server/indexer/indexProxy";
import { searchPeople } from "@/server/people/search";
import { indexEarlierAnswers } from "@/server/questions/answers";
import { withRight } from "@/server/team/rights";

const searchBody = z.object({
  search: textOf(200),
  /** As the indexer's `accesses/{id}/connections` takes it, such as `filter=active&page=1`. */
  query: textOf(500).default(""),
});

/** The accesses whose earlier answers this process has made searchable. */
const indexed = shared("indexed answers", () => new Set<string>());

export const connectionRoutes = [
  // A read, sent as a POST because a URL would put names in logs.
  route({
    name: "POST /api/access/{id}/search",
    summary: "A page of the connections of those whose name, email address or answers fit",
    limit: "guests",
    by: withRight("people"),
    params: atAccess,
    body: searchBody,
    answer: z.json(),
    async handle({ caller: { scope }, body: { search, query } }) {
      const key = `${scope.deployment} ${scope.accessId}`;
      if (!indexed.has(key)) await fromDatabase((db) => indexEarlierAnswers(db, scope));
      indexed.add(key);
      const accounts = await fromDatabase((db) => searchPeople(db, scope, search));
      return readIndex<z.core.util.JSONType>(
        `accesses/${scope.accessId}/connections`,
        Object.fromEntries(new URLSearchParams(query)),
        {
          accounts,
        },
      );
    },
  }),
];
