import type { Services } from "@/lib/health/schemas";
import { getDeployment } from "@/server/config/deployment";
import { getSettings, type Settings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { findLead, type Lead } from "@/server/health/leads";
import { describeProblem, type Part } from "@/server/health/problems";
import { Refusal } from "@/server/http/refusal";

export async function findServices(): Promise<Services> {
  return servicesOf(await fromDatabase((db) => findLead(db, getDeployment())), getSettings());
}

/** What a worker is there to do, and can do now. For the relayer, this server needs the key too. */
export function servicesOf(lead: Lead | undefined, settings: Settings): Services {
  if (!lead) return { worker: false, mail: false, relayer: null };
  const works = (part: Part): boolean => !describeProblem(lead.problems, part);
  return {
    worker: true,
    mail: lead.sendsMail && works("mail"),
    relayer: settings.relayer && works("relayer") ? lead.relayer : null,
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
