import { seedAccess } from "@/scripts/seed/access";
import { seedBacked } from "@/scripts/seed/backed";
import { seedBookings } from "@/scripts/seed/bookings";
import { seedDollars } from "@/scripts/seed/dollars";
import { seedGate } from "@/scripts/seed/gate";
import { seedHex } from "@/scripts/seed/hex";
import { seedModules } from "@/scripts/seed/modules";
import { seedSafe } from "@/scripts/seed/safe";
import type { Seed } from "@/scripts/seed/seeder";
import { seedStaking } from "@/scripts/seed/staking";
import { seedSubscription } from "@/scripts/seed/subscription";

/** They run in this order, on one clock that only goes forward. */
export const SEEDS: readonly Seed[] = [
  seedDollars,
  seedStaking,
  seedBacked,
  seedHex,
  seedModules,
  seedGate,
  // Seeds that move the clock by weeks go last.
  seedAccess,
  seedBookings,
  seedSubscription,
  seedSafe,
];
