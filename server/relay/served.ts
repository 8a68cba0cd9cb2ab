import type { Address } from "viem";

import { isSeller } from "@/lib/policy/policy";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { Refusal } from "@/server/http/refusal";
import { findUnserved } from "@/server/policy/policy";
import type { RegistryCall } from "@/server/relay/registryCalls";
import type { Relayer } from "@/server/relay/send";

/** These name no access, and sell nothing. */
const OF_ACCOUNT = ["withdrawCredit", "cancelNonce", "usePermit"];

/** The ways for a member to get out, with their money. */
const EXITS = [
  "leaveConnection",
  "disconnect",
  "stopStandingOrder",
  "dropRequest",
  "act",
  "actOnConnection",
  "settle",
  "settleConnections",
];

/** Refuses to pay for an access that this site does not serve. A passkey may still leave one, since it has no other way. */
export async function requireSponsored(
  { db, client }: Relayer,
  {
    account,
    calls,
    isPasskey,
  }: { account: Address; calls: readonly RegistryCall[]; isPasskey: boolean },
): Promise<void> {
  const place = { db, client, deployment: getDeployment(), settings: getSettings() };
  const judged = calls.filter(
    ({ name }) => !OF_ACCOUNT.includes(name) && !(isPasskey && EXITS.includes(name)),
  );
  const unserved = await findUnserved(
    place,
    judged.flatMap(({ accessId }) => (accessId ? BigInt(accessId) : [])),
  );
  const isStrangers =
    judged.some(({ accessId }) => !accessId) && !isSeller(place.settings, account);
  if (unserved.length > 0 || isStrangers)
    throw new Refusal(402, "This site pays no network fees for this access.");
}
