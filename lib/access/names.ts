import type { Address } from "viem";

import { MAX_NAME_BYTES } from "@/lib/access/types";
import { cleanText } from "@/lib/text/userText";

const MAX_TITLE_LENGTH = 200;

export function accessTitle(id: bigint | string, name: string | null | undefined): string {
  return cleanText(name, MAX_TITLE_LENGTH) ?? `Access #${id}`;
}

/** The name of a role or a stage, safe to show. */
export function partName(name: string): string {
  return cleanText(name, MAX_NAME_BYTES) ?? "Unnamed";
}

/** The app's page for one account's connection. */
export function connectionPath(accessId: bigint | string, account: Address): string {
  return `/access/${accessId}?member=${account}`;
}
