import type { JobWords } from "@/lib/access/words";
import { afterFees } from "@/lib/terms/arriving";
import { disputable } from "@/lib/terms/badFaith";
import {
  describeOffers,
  disputeOption,
  disputeRule,
  disputeWait,
  optionsInDispute,
} from "@/lib/terms/disputes";
import { giveUpOption } from "@/lib/terms/giveUp";
import { spanOf } from "@/lib/terms/span";
import type { ModelView, Scene } from "@/lib/terms/types";
import { formatDuration, formatTime } from "@/lib/text/format";
import { DEPOSIT_PHASES, type DepositTerms } from "@/lib/trust/deposit";
import type { TimelineItem } from "@/lib/ui/types";

const nounOf = ({ dueTo }: DepositTerms): string =>
  dueTo === "member" ? "the deposit" : "the rest of the price";

function fateOfDeposit(terms: DepositTerms, scene: Scene): TimelineItem {
  const { connection, name } = scene;
  const { state, turn } = connection;
  const phase = DEPOSIT_PHASES[state.phase];
  if (phase === "held") {
    return {
      title: `Review by ${name(terms.dueTo === "member" ? "holder" : "member")}`,
      aside: `until ${formatTime(state.clock)}`,
      detail: `Without a dispute, ${nounOf(terms)} goes to ${name(terms.dueTo)}.`,
      state: turn.phase === "review" ? "current" : "upcoming",
    };
  }
  if (phase === "disputed") {
    return { title: "In dispute", detail: describeOffers(terms.disputes, scene), state: "current" };
  }
  if (phase === "split") return { title: "Split after a dispute", state: "done" };
  const to = name(phase === "toMember" ? "member" : "holder");
  const title = `${terms.dueTo === "member" ? "Deposit" : "Rest of the price"} released to ${to}`;
  return { title, aside: scene.money(terms.deposit), state: "done" };
}

export const depositView = ({ seller, buyer }: JobWords): ModelView<DepositTerms> => ({
  agentTitle: "arbiter",

  price: ({ startAmount, deposit, dueTo, duration }, money) =>
    `${money(startAmount + (dueTo === "holder" ? deposit : 0n))} for ${formatDuration(duration)}`,

  headline: ({ startAmount, deposit, dueTo, duration }, money) =>
    dueTo === "member"
      ? `Pay ${money(startAmount)} for ${formatDuration(duration)}, with a deposit of ${money(deposit)} that comes back afterwards.`
      : `Pay ${money(startAmount + deposit)} for ${formatDuration(duration)}. The ${seller} gets ${money(startAmount)} now, and the rest only afterwards.`,

  paymentLabel: () => "Price",

  flow: ({ startAmount, deposit, dueTo }) => [
    { label: `To the ${seller}, at once`, amount: startAmount },
    {
      label: "Held until the end",
      amount: deposit,
      tone: "held",
      detail:
        dueTo === "member"
          ? `It comes back to you, unless the ${seller} disputes it.`
          : `It goes to the ${seller}, unless you dispute it.`,
    },
  ],

  rules({ dueTo, disputes }) {
    const window = formatDuration(disputes.reviewWindow);
    const silence =
      dueTo === "member"
        ? {
            title: `If the ${seller} goes silent`,
            text: `The deposit is yours ${window} after the end.`,
          }
        : {
            title: "If you go silent",
            text: `The rest goes to the ${seller} ${window} after the end.`,
          };
    return [silence, disputeRule(disputes, seller)];
  },

  badFaith: ({ deposit: held, dueTo, disputes }, money, amount) =>
    disputable(
      { outright: dueTo === "holder" ? amount - held : amount, held, dueTo, disputes },
      money,
      { seller, buyer },
    ),
  onLeaving: (terms) =>
    `What the ${seller} has had stays with them, and ${nounOf(terms)} stays held until the scheduled end.`,

  standing: (terms, scene) => ({
    timeline: [...spanOf(scene), fateOfDeposit(terms, scene)],
    flow:
      scene.connection.state.held === 0n
        ? []
        : [
            { label: "Paid at the start", amount: terms.startAmount },
            { label: "Held", amount: scene.connection.state.held, tone: "held" },
          ],
  }),

  wait: (terms, { phase }, name) =>
    phase === "disputed"
      ? disputeWait(terms.disputes, name)
      : {
          task: `release or dispute ${nounOf(terms)}`,
          onSilence: `it goes to ${name(terms.dueTo)}`,
        },

  options(terms, move, scene) {
    const { turn, state } = scene.connection;
    if (turn.phase === "disputed") return optionsInDispute(terms.disputes, move, scene);
    if (move === "dispute") return [disputeOption(terms.disputes, scene)];
    if (move === "giveUp") return [giveUpOption(scene)];
    const label = terms.dueTo === "member" ? "Return the deposit" : "Release the rest";
    const to = scene.name(terms.dueTo);
    const note = terms.dueTo === "holder" ? afterFees(scene, state.held) : "";
    const explanation = `${scene.money(state.held)} goes to ${to}${note}. This is final.`;
    return [{ move, label, explanation, doneMessage: `It went to ${to}` }];
  },
});
