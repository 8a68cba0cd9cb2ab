import type { Connection } from "@/lib/access/connection";
import { isBooking } from "@/lib/access/options";
import { bookingView, type Booked } from "@/lib/terms/booking";
import { customView } from "@/lib/terms/custom";
import { depositView } from "@/lib/terms/deposit";
import { oneTimeView, planView } from "@/lib/terms/oneTime";
import { operatorView } from "@/lib/terms/operator";
import { stagesView } from "@/lib/terms/stages";
import { streamView } from "@/lib/terms/stream";
import type { ModelView, Naming } from "@/lib/terms/types";
import type { ModelName, Terms } from "@/lib/trust/models";
import type { Party } from "@/lib/trust/types";

const VIEWS: { [Name in ModelName]: ModelView<Extract<Terms, { model: Name }>> } = {
  oneTime: oneTimeView,
  stream: streamView,
  stages: stagesView,
  deposit: depositView,
  operator: operatorView,
  custom: customView,
};

export function viewOf(
  terms: Terms,
  { options, timeZone }: Partial<Booked> = {},
): ModelView<Terms> {
  const view: ModelView<Terms> = VIEWS[terms.model];
  if (options?.plan && terms.model === "oneTime") return planView;
  return options && isBooking(options) ? bookingView(view, options, timeZone) : view;
}

/** How a connection can be made longer now. A ticket or a stay can't be. */
export function extensionOf({ terms, status, sale }: Connection): "topUp" | "renew" | undefined {
  return status === "open" && !sale?.isEscrowed ? viewOf(terms).extension?.(terms) : undefined;
}

export function agentTitleOf(terms: Terms): string {
  return viewOf(terms).agentTitle ?? "third party";
}

export function namingFor(terms: Terms, viewer: Party | undefined): Naming {
  return (party) =>
    party === viewer ? "you" : `the ${party === "agent" ? agentTitleOf(terms) : party}`;
}
