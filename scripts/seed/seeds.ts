import { seedBacked } from "@/scripts/seed/backed";
import { seedDollars } from "@/scripts/seed/dollars";
import { seedHex } from "@/scripts/seed/hex";
import type { Seed } from "@/scripts/seed/seeder";

/** They run in this order, on one clock that only goes forward. */
export const SEEDS: readonly Seed[] = [
  seedDollars,
  seedBacked,
  seedHex,
  // Seeds that move the clock by weeks go last.
];
