// What the server says of an access before a browser has read it from the chain.
import { setTimeout as pause } from "node:timers/promises";

import { getAccess } from "@/lib/access/access";
import { accessTitle } from "@/lib/access/names";
import type { Access, Role } from "@/lib/access/types";
import { decodeJsonUri, toMetadata } from "@/lib/metadata/metadata";
import { type CurrencyInfo, findCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import { serves } from "@/lib/policy/policy";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { countRequest } from "@/server/http/limits";
import { getPolicy } from "@/server/policy/policy";

export interface AccessListing {
  id: bigint;
  title: string;
  description?: string;
  /** A source that a page can show. */
  image?: string;
  timeZone?: string;
  isUnlisted?: boolean;
  access: Access;
  /** Those on offer, each with its currency unless that is no token. */
  roles: { role: Role; currency: CurrencyInfo | undefined }[];
}

/** Past this, the page goes out without its listing, and the browser does the reading. */
const PATIENCE_MS = 3_000;
const MAX_ROLES = 12;

/** "missing" only if the chain says so. An outage is "unknown", and so are a read past a visitor's limit and an access that is not served. */
export function readListing(
  id: bigint,
  headers: Headers,
): Promise<AccessListing | "missing" | "unknown"> {
  const late = pause(PATIENCE_MS, "unknown" as const, { ref: false });
  const reading = countRequest(headers, "page").then(() => read(id));
  return Promise.race([reading.catch(() => "unknown" as const), late]);
}

async function read(id: bigint): Promise<AccessListing | "missing" | "unknown"> {
  const [client, deployment, { gateways, tokens }] = [
    getChainClient(),
    getDeployment(),
    getSettings(),
  ];
  const access = await getAccess(client, { contracts: deployment.contracts, accessId: id });
  if (!access) return "missing";
  if (!serves(await getPolicy(), { accessId: id, holder: access.holder })) return "unknown";

  const offered = access.roles.filter(({ isRetired }) => !isRetired).slice(0, MAX_ROLES);
  const known = getKnownTokens(deployment, tokens);
  const addresses = [...new Set(offered.map(({ terms }) => terms.currency))];
  const currencies = await Promise.all(
    addresses.map((address) => findCurrency(client, { address, known })),
  );
  // Only metadata in the URI itself: the server follows nobody's link.
  const { name, description, image, timeZone, isUnlisted } =
    toMetadata(decodeJsonUri(access.uri), gateways) ?? {};
  const roles = offered.map((role) => ({
    role,
    currency: currencies[addresses.indexOf(role.terms.currency)],
  }));
  return {
    id,
    access,
    roles,
    description,
    image,
    timeZone,
    isUnlisted,
    title: accessTitle(id, name),
  };
}
