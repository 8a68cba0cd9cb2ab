import { seedDollars } from "@/scripts/seed/dollars";
import type { Seed } from "@/scripts/seed/seeder";

/** They run in this order, on one clock that only goes forward. */
export const SEEDS: readonly Seed[] = [
  seedDollars,
  // Seeds that move the clock by weeks go last.
];
