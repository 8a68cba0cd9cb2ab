import { z } from "zod";

import { address } from "@/lib/http/schemas";

export const healthSchema = z.object({
  ready: z.boolean(),
  /** For each part, "ok" or what is wrong with it. */
  web: z.string(),
  chain: z.string(),
  indexer: z.string(),
  /** It does not count toward `ready`: the app works without one. It is "ok" only if the next two are. */
  worker: z.string(),
  /** Each of these is there only while a worker is set up for it. */
  relayer: z.string().optional(),
  mail: z.string().optional(),
});
export type Health = z.infer<typeof healthSchema>;

export const servicesSchema = z.object({
  /** Webhooks and calendar feeds. */
  worker: z.boolean(),
  mail: z.boolean(),
  /** The key that carries out standing orders and pays for gas, while it has ETH. */
  relayer: address.nullable(),
});
export type Services = z.infer<typeof servicesSchema>;
