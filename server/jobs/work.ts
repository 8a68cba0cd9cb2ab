import type { JobWork } from "@/server/notices/jobWork";
import { STAY_WORK } from "@/server/stays/work";

export const JOB_WORK: Record<string, JobWork> = { stays: STAY_WORK };
