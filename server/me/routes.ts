import { z } from "zod";

import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { download } from "@/server/http/answers";
import { route } from "@/server/http/route";
import { eraseData, gatherData } from "@/server/me/data";
import { anyAccount } from "@/server/session/session";
import { eraseMessages } from "@/server/threads/erase";

export const meRoutes = [
  route({
    name: "GET /api/me/data",
    summary: "All that the server holds about the account",
    limit: "feed",
    by: anyAccount,
    answer: z.record(z.string(), z.json()),
    async handle({ caller: account, headers }) {
      const data = { account, ...(await fromDatabase((db) => gatherData(db, account))) };
      const json = JSON.stringify(
        data,
        (_, value: unknown) => (typeof value === "bigint" ? `${value}` : value),
        2,
      );
      return download(json, { name: "latchkey data.json", type: "application/json" }, headers);
    },
  }),
  route({
    name: "DELETE /api/me/data",
    summary: "Erases it. Messages about money that is still held are kept, and counted",
    limit: "edit",
    by: anyAccount,
    answer: z.object({ keptMessages: z.int() }),
    async handle({ caller: account }) {
      await fromDatabase((db) => eraseData(db, account));
      return { keptMessages: await eraseMessages(await nameDeployment(), account) };
    },
  }),
];
