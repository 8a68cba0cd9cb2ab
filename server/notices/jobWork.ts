import type { Column } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { PublicClient } from "viem";

import type { Deployment } from "@/lib/config/deployment";
import type { Settings } from "@/server/config/settings";
import type { ofTenure } from "@/server/db/columns";
import type { Database } from "@/server/db/open";
import type { Notice } from "@/server/notices/notice";

/** What the worker and a web server both have. */
export interface Workplace {
  db: Database;
  client: PublicClient;
  deployment: Deployment;
  settings: Settings;
}

/** What a job has the worker do. */
export interface JobWork {
  /** Their rows end when their holder parts with the access. */
  tables: (PgTable & Record<keyof typeof ofTenure, Column>)[];
  /** Something was sold in these accesses. */
  onSales(tx: Database, deployment: string, accessIds: bigint[]): Promise<void>;
  /** Takes the tasks that are due. Those of one group that hang hold up no other group's. */
  takeDue(tx: Database, deployment: string): Promise<{ id: string; group: string }[]>;
  /** Does one, and gives what people are to be told. */
  run(place: Workplace, id: string): Promise<Notice[]>;
}

declare module "@/server/db/queue" {
  interface Jobs {
    task: { job: string; id: string };
  }
}
