import type { Address } from "viem";

import type { NewAccess } from "@/lib/access/manage";
import type { AccessContracts, RoleConfig } from "@/lib/access/types";
import { applyTemplate } from "@/lib/create/templates";
import { BLANK_METADATA, type MetadataDraft, readMetadata } from "@/lib/editor/metadata";
import { blankRole, readRole, type RoleContext, type RoleDraft } from "@/lib/editor/role";
import { BLANK_SETTINGS, readSettings, type SettingsDraft } from "@/lib/editor/settings";
import { type NftFacts, readWrap, type WrapDraft } from "@/lib/editor/wrap";
import { problemsUnder, type Reading } from "@/lib/forms/problems";
import { calendarUnitOf, type FormName, formNamed, isBookingForm } from "@/lib/jobs/forms";
import type { ModuleAttachment } from "@/lib/modules/types";
import { getOwnZone } from "@/lib/text/localTime";

/** Browsers store an `AccessDraft`. A new field must be optional: raising this drops their drafts. */
export const ACCESS_DRAFT_VERSION = 1;

/** The form for a new access, as typed. */
export interface AccessDraft {
  /** Only what the chosen job needs is shown. */
  isBrief?: boolean;
  isWrapped: boolean;
  wrap: WrapDraft;
  metadata: MetadataDraft;
  /** At least one. Each gets its id from its place. */
  roles: readonly RoleDraft[];
  settings: SettingsDraft;
  modules: readonly ModuleAttachment[];
}

export interface AccessContext extends Pick<RoleContext, "holder" | "decimals" | "faults" | "now"> {
  contracts: AccessContracts;
  nft: NftFacts | undefined;
}

export interface AccessReading extends Reading<NewAccess> {
  /** Each role that has no problem of its own, in its place. */
  roles: readonly (RoleConfig | undefined)[];
}

export function blankAccess(currency: Address): AccessDraft {
  return {
    isWrapped: false,
    wrap: { collection: "", tokenId: "" },
    metadata: BLANK_METADATA,
    roles: [applyTemplate(blankRole(1, currency), "oneTime")],
    settings: BLANK_SETTINGS,
    modules: [],
  };
}

/** A wrapped access shows its NFT's name and picture, unless the holder has begun on their own. */
export function setWrapped(draft: AccessDraft, isWrapped: boolean): AccessDraft {
  let { source } = draft.metadata;
  if (isWrapped && source === "fields" && draft.metadata.name === "") source = "nft";
  if (!isWrapped && source === "nft") source = "fields";
  return { ...draft, isWrapped, metadata: { ...draft.metadata, source } };
}

/** Puts the first role under a template. */
export function startFrom(draft: AccessDraft, model: FormName): AccessDraft {
  const roles = draft.roles.map((role, index) => (index === 0 ? applyTemplate(role, model) : role));
  const [before, after] = [draft.roles[0]?.terms.model, model].map((name) =>
    Boolean(name && name !== "custom" && formNamed(name).template.isUnlisted),
  );
  // A choice that differs from the last template's is the holder's own.
  const isOwn = Boolean(draft.metadata.isUnlisted) !== before;
  return {
    ...draft,
    roles,
    ...(!isOwn && before !== after && { metadata: { ...draft.metadata, isUnlisted: after } }),
  };
}

/** The place's zone, if a role is a stay or an event. The default is the holder's own. */
export function timeZoneOf({ roles, metadata }: AccessDraft): string | undefined {
  if (!roles.some(({ terms }) => isBookingForm(terms.model))) return undefined;
  return metadata.timeZone ?? getOwnZone();
}

/** What to mint, or every problem, in the order of the form. */
export function readAccess(draft: AccessDraft, context: AccessContext): AccessReading {
  const { contracts } = context;
  const { isWrapped, modules } = draft;
  const isFungible = draft.settings.fungibleConnections;
  const wrap = isWrapped
    ? readWrap(draft.wrap, { ...context, registry: contracts.AccessRegistry })
    : undefined;
  const timeZone = timeZoneOf(draft);
  const calendarUnit = calendarUnitOf(draft.roles.map(({ terms }) => terms));
  const metadata = readMetadata({ ...draft.metadata, timeZone });
  const settings = readSettings(draft.settings);
  const readings = draft.roles.map((role, index) =>
    readRole(
      { ...role, id: index + 1 },
      { ...context, isWrapped, isFungible, timeZone, calendarUnit },
    ),
  );

  const roles = readings.map(({ value }) => value);
  const problems = [
    ...problemsUnder("wrap", wrap?.problems ?? []),
    ...problemsUnder("metadata", metadata.problems),
    ...readings.flatMap((role, index) => problemsUnder(`roles.${index}`, role.problems)),
    ...problemsUnder("settings", settings.problems),
  ];
  if (problems.length > 0 || metadata.value === undefined || !settings.value)
    return { value: undefined, problems, roles };

  const value = {
    contracts,
    uri: metadata.value,
    settings: settings.value,
    roles: roles.filter((role) => role !== undefined),
    modules,
    wrap: wrap?.value,
  };
  return { value, problems, roles };
}
