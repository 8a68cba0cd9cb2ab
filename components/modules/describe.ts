import { countAddresses } from "@/components/addresses/countAddresses";
import {
  MAX_MODULE_NAME_BYTES,
  type CustomModuleInfo,
  type ModuleHostKind,
  type ModuleSummary,
} from "@/lib/modules";
import { formatCount } from "@/lib/text/format";
import { cleanText } from "@/lib/text/userText";

export type AnyModule = ModuleSummary | CustomModuleInfo;

/** "gate" is an address list, or a custom module that only decides who comes in. */
export type WantedKind = "list" | "rates" | "gate";

export const HOST_WORDS: Record<ModuleHostKind, { about: string; wanted?: WantedKind }> = {
  access: {
    about:
      "A list decides who may join, and rates add taxes, royalties or other fees. Current members are not affected.",
  },
  pool: {
    about: "A list decides who may stake. It never stops anyone from taking their NFTs back.",
    wanted: "gate",
  },
  backed: { about: "A list decides who may be made an accessor.", wanted: "gate" },
};

export function nameOf(found: AnyModule): string {
  if (found.kind === "custom") return "Custom module";
  return cleanText(found.name, MAX_MODULE_NAME_BYTES) ?? "Unnamed module";
}

export function kindOf(found: AnyModule): string {
  if (found.kind === "custom") return "Custom";
  if (found.kind === "rates") return "Rates";
  return found.isInclusive ? "Allow list" : "Block list";
}

export function contentsOf(found: AnyModule): string {
  if (found.kind !== "custom") {
    return found.kind === "list" ? countAddresses(found.size) : formatCount(found.size, "fee");
  }
  return [found.isGate && "decides who comes in", found.hasFees && "charges fees"]
    .filter(Boolean)
    .join(" and ");
}

/** Why a module can't serve where `wanted` is asked for, or undefined if it can. */
export function findMismatch(found: AnyModule, wanted: WantedKind | undefined): string | undefined {
  if (wanted === "list" && found.kind !== "list") return "This is not an address list.";
  if (wanted === "rates" && found.kind !== "rates") return "This is not a rates module.";
  const hasFees = found.kind === "custom" ? found.hasFees : found.kind === "rates";
  if (wanted === "gate" && hasFees)
    return "This charges fees, which only an access takes. Choose an address list.";
  return undefined;
}
