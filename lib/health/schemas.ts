import type { Address } from "viem";

/** `GET /api/services`: what a worker is there to do just now. */
export interface Services {
  /** Webhooks and calendar feeds. */
  worker: boolean;
  mail: boolean;
  /** The key that carries out standing orders and pays for gas, while it has ETH. */
  relayer: Address | null;
}
