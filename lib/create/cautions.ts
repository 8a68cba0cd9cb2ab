import { partName } from "@/lib/access/names";
import type { RoleConfig } from "@/lib/access/types";
import { timeZoneOf, type AccessDraft } from "@/lib/create/access";
import { readSettings } from "@/lib/editor/settings";
import { isBookingForm } from "@/lib/jobs/forms";
import { isolate } from "@/lib/text/direction";
import { formatCount } from "@/lib/text/format";
import type { Terms } from "@/lib/trust/models";
import { BASIS_POINTS } from "@/lib/trust/types";

/** Something that is allowed, but can't be undone or may not do what the holder expects. */
export interface Caution {
  title: string;
  text: string;
}

const NAMES_SHOWN = 3;

export function findCautions(draft: AccessDraft, roles: readonly RoleConfig[]): Caution[] {
  const { isWrapped, modules, settings } = draft;
  const timeZone = timeZoneOf(draft);
  const isFungible = settings.fungibleConnections;
  const seats = readSettings(settings).value?.maxConnections ?? 0;

  /** A caution about the roles that pass a test, if any does. */
  function about(
    test: (role: RoleConfig) => boolean,
    title: string,
    text: (names: string) => string,
  ): Caution | false {
    const names = roles.filter(test).map(({ name }) => `“${isolate(partName(name))}”`);
    const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
    return names.length > 0 && { title, text: text(names.slice(0, NAMES_SHOWN).join(", ") + more) };
  }

  return [
    isWrapped && {
      title: "Your NFT leaves your wallet",
      text: "It belongs to whoever holds the access, and can be taken out only when there are no members and no money is held. Until then you miss what its owner would get, such as airdrops.",
    },
    about(
      ({ terms }) => isWrapped && isForever(terms),
      "Members for ever keep the NFT in",
      (names) =>
        `To get it back, you would have to remove each member of ${names} and return all that they paid.`,
    ),
    timeZone !== undefined &&
      draft.metadata.source !== "fields" && {
        title: "The time zone is not stored",
        text: `Guests get the right times in summer only if the metadata has "time_zone": "${timeZone}".`,
      },
    !isFungible &&
      !draft.roles.every(({ terms }) => isBookingForm(terms.model)) && {
        title: "Memberships will be final",
        text: "You can never remove someone who joins on these terms, and they can't leave.",
      },
    about(
      ({ terms }) => !isFungible && isForever(terms),
      "Seats are taken for good",
      (names) => `Whoever joins as ${names} is a member for ever, whatever they do.`,
    ),
    modules.some(({ isMutable }) => !isMutable) && {
      title: "A module is attached for good",
      text: "You can never remove or replace it, and its owner can still change what is in it.",
    },
    settings.accessibility === "private" && {
      title: "Nobody can join yet",
      text: "Not even those you invite, until you change who can join.",
    },
    about(
      ({ terms }) => terms.model === "operator",
      "The operator has to accept first",
      (names) =>
        `Nobody can join as ${names} until its operator accepts the terms on their desk, with a bond for any insurance.`,
    ),
    about(
      ({ terms }) => losesByDispute(terms),
      "A member could take held money by disputing",
      (names) =>
        `In ${names} there is no arbiter, and a dispute that is not resolved gives the member everything.`,
    ),
    about(
      ({ maxConnections = 0 }) => seats > 0 && maxConnections > seats,
      "A role has more seats than the access",
      (names) => `The limit of ${formatCount(seats, "seat")} in all applies to ${names} too.`,
    ),
  ].filter((caution) => caution !== false);
}

function isForever(terms: Terms): boolean {
  return terms.model === "oneTime" && terms.duration === 0n;
}

function losesByDispute(terms: Terms): boolean {
  const canDispute =
    terms.model === "stages" || (terms.model === "deposit" && terms.dueTo === "holder");
  return (
    canDispute && !terms.disputes.arbiter && terms.disputes.fallbackToMemberBps === BASIS_POINTS
  );
}
