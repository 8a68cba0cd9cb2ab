import type { Services } from "@/lib/notices/types";
import { fromDatabase } from "@/lib/server/db/database";
import { findLead } from "@/lib/server/db/leads";
import { getDeployment } from "@/lib/server/deployment";
import { Refusal } from "@/lib/server/http/refusal";
import { getSettings } from "@/lib/server/settings";

/** What a worker is there to do. For the relayer, this server needs the key too. */
export async function findServices(): Promise<Services> {
  const lead = await fromDatabase((db) => findLead(db, getDeployment()));
  return {
    worker: lead !== undefined,
    mail: lead?.sendsMail ?? false,
    relayer: (getSettings().relayer && lead?.relayer) || null,
  };
}

const MISSING: Record<keyof Services, string> = {
  worker: "This server's worker is not running, so it can't do that now.",
  mail: "This server sends no mail just now.",
  relayer: "This server pays for nobody's gas just now. Send it from your wallet.",
};

export async function requireService(name: keyof Services): Promise<void> {
  if (!(await findServices())[name]) throw new Refusal(503, MISSING[name]);
}
