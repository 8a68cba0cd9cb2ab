import type { AccessSettings } from "@/lib/access/types";
import { FieldReader, toCapText } from "@/lib/forms/fieldReader";
import type { Reading } from "@/lib/forms/problems";

export interface SettingsDraft extends Omit<AccessSettings, "maxConnections"> {
  /** Empty for no cap. */
  maxConnections: string;
}

export const BLANK_SETTINGS: SettingsDraft = {
  accessibility: "public",
  fungibleConnections: true,
  maxConnections: "",
};

export function toSettingsDraft(settings: AccessSettings): SettingsDraft {
  return { ...settings, maxConnections: toCapText(settings.maxConnections) };
}

export function readSettings(draft: SettingsDraft): Reading<AccessSettings> {
  const reader = new FieldReader();
  const maxConnections = reader.cap("maxConnections", draft.maxConnections);
  return reader.result({ ...draft, maxConnections });
}
