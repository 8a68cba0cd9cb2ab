import { isBooking } from "@/lib/access/options";
import { PLAIN_WORDS, type JobWords } from "@/lib/access/words";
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

const VIEWS: {
  [Name in ModelName]: (words: JobWords) => ModelView<Extract<Terms, { model: Name }>>;
} = {
  oneTime: oneTimeView,
  stream: streamView,
  stages: stagesView,
  deposit: depositView,
  operator: operatorView,
  custom: customView,
};

export function viewOf(
  terms: Terms,
  { options, timeZone, words = PLAIN_WORDS }: Partial<Booked & { words: JobWords }> = {},
): ModelView<Terms> {
  const view: ModelView<Terms> = VIEWS[terms.model](words);
  if (options?.plan && terms.model === "oneTime") return planView(words);
  return options && isBooking(options) ? bookingView(view, options, timeZone, words) : view;
}

export function agentTitleOf(terms: Terms): string {
  return viewOf(terms).agentTitle ?? "third party";
}

export function namingFor(terms: Terms, viewer: Party | undefined, words: JobWords): Naming {
  const titles = { member: words.buyer, holder: words.seller, agent: agentTitleOf(terms) };
  return (party) => (party === viewer ? "you" : `the ${titles[party]}`);
}
