import { partName } from "@/lib/access/names";
import type { ConnectionStatus } from "@/lib/access/types";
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
import type { ModelView, MoveOption, Scene } from "@/lib/terms/types";
import { isolate } from "@/lib/text/direction";
import { formatCount, formatDuration, formatTime } from "@/lib/text/format";
import type { Stage, StagesTerms } from "@/lib/trust/stages";
import type { TimelineItem } from "@/lib/ui/types";

type Progress = Pick<TimelineItem, "state" | "detail">;

const RELEASED: Progress = { state: "done", detail: "Released" };
const LAST_STAGE: Partial<Record<ConnectionStatus, Progress>> = {
  completed: RELEASED,
  refunded: { state: "failed", detail: "Refunded" },
  resolved: { state: "done", detail: "Split after a dispute" },
  expired: { state: "failed", detail: "Not funded in time" },
};

const sum = (stages: readonly Stage[]): bigint =>
  stages.reduce((total, { amount }) => total + amount, 0n);
const titleOf = (stage: Stage | undefined): string => `“${isolate(partName(stage?.name ?? ""))}”`;

function progressOfCurrent({ disputes }: StagesTerms, scene: Scene): Progress {
  const { turn, status } = scene.connection;
  if (turn.phase === "done") return LAST_STAGE[status] ?? { state: "failed", detail: "Closed" };
  const state = "current";
  if (turn.phase === "disputed")
    return { state, detail: `In dispute. ${describeOffers(disputes, scene)}` };
  if (turn.phase === "delivered") return { state, detail: "Delivered, and in review" };
  return { state, detail: turn.phase === "funded" ? "Funded, and in progress" : "Not funded yet" };
}

function approvals({ stages, fundingWindow }: StagesTerms, scene: Scene): MoveOption[] {
  const { connection, money } = scene;
  const { step, held } = connection.state;
  const next = connection.status === "open" ? stages[step + 1] : undefined;
  const release = `This releases ${money(held)} to ${scene.name("holder")} for ${titleOf(stages[step])}${afterFees(scene, held)}`;
  const alone: MoveOption = {
    move: "approve",
    label: next ? "Approve only" : "Approve",
    explanation: next
      ? `${release}. You then have ${formatDuration(fundingWindow)} to fund the next stage.`
      : `${release}, and completes the work.`,
    doneMessage: "The stage is released",
  };
  if (!next) return [alone];
  const funded: MoveOption = {
    move: "approve",
    label: "Approve and fund the next",
    explanation: `${release}, and funds ${titleOf(next)}, which is held until you approve it too.`,
    doneMessage: "The stage is released, and the next is funded",
    payment: { label: partName(next.name), amount: next.amount },
  };
  return [funded, alone];
}

export const stagesView = ({ seller, buyer, purchase }: JobWords): ModelView<StagesTerms> => ({
  agentTitle: "arbiter",

  price: ({ stages }, money) => `${money(sum(stages))} in ${formatCount(stages.length, "stage")}`,

  headline: ({ stages }, money) =>
    `Pay ${money(sum(stages))}, one stage at a time. Each payment is held until you approve the work.`,

  paymentLabel: ({ stages }) => `First stage: ${isolate(partName(stages[0]?.name ?? ""))}`,

  flow: ({ stages }) =>
    stages.map(({ name, amount, deliveryWindow }, index) => ({
      label: `${index + 1}. ${isolate(partName(name))}`,
      amount,
      tone: index === 0 ? "held" : "neutral",
      detail: `${index === 0 ? "Paid now and held" : "Paid later"}. Delivery within ${formatDuration(deliveryWindow)}.`,
    })),

  rules: ({ stages, disputes, fundingWindow }) => [
    {
      title: `If the ${seller} goes silent`,
      text: "A stage that is not delivered in time is refunded to you.",
    },
    {
      title: "If you go silent",
      text: `A delivered stage is released after ${formatDuration(disputes.reviewWindow)}.${stages.length > 1 ? ` If you don't fund the next within ${formatDuration(fundingWindow)}, the work ends there.` : ""}`,
    },
    disputeRule(disputes, seller),
  ],

  badFaith({ stages, disputes }, money) {
    // One stage is held at a time, and nobody has to fund another.
    const held = stages.reduce((most, { amount }) => (amount > most ? amount : most), 0n);
    return disputable({ outright: 0n, held, dueTo: "holder", disputes }, money, { seller, buyer });
  },
  onLeaving: () => "A funded stage runs its course, and you owe nothing for the later ones.",

  standing(terms, scene) {
    const { connection, now, money } = scene;
    const { state, turn, status } = connection;
    const { step, held, start } = state;
    const timeline = terms.stages.map((stage, index): TimelineItem => {
      const progress = index === step ? progressOfCurrent(terms, scene) : undefined;
      const rest: Progress = index < step ? RELEASED : { state: "upcoming" };
      return { title: partName(stage.name), aside: money(stage.amount), ...(progress ?? rest) };
    });
    if (status === "open" && now < start) {
      timeline.unshift({ title: "Starts", aside: formatTime(start), state: "upcoming" });
    }
    if (turn.phase === "done") return { flow: [], timeline };

    const later = status === "open" ? sum(terms.stages.slice(step)) - held : 0n;
    return {
      timeline,
      flow: [
        { label: "Released", amount: sum(terms.stages.slice(0, step)) },
        { label: "Held", amount: held, tone: "held" },
        { label: "Still to fund", amount: later, tone: "neutral" },
      ],
    };
  },

  wait({ stages, disputes }, { phase, step }, name) {
    const stage = titleOf(stages[step]);
    if (phase === "disputed") return disputeWait(disputes, name);
    if (phase === "unfunded") return { task: `fund ${stage}`, onSilence: "the work ends here" };
    return phase === "funded"
      ? { task: `deliver ${stage}`, onSilence: `the stage is refunded to ${name("member")}` }
      : { task: `review ${stage}`, onSilence: `the stage is released to ${name("holder")}` };
  },

  options(terms, move, scene) {
    const { stages, disputes } = terms;
    const { turn, state } = scene.connection;
    const stage = stages[state.step];
    if (turn.phase === "disputed") return optionsInDispute(disputes, move, scene);
    if (move === "approve") return approvals(terms, scene);
    if (move === "dispute") return [disputeOption(disputes, scene)];
    if (move === "deliver") {
      const explanation = `The ${buyer} then has ${formatDuration(disputes.reviewWindow)} to approve ${titleOf(stage)} or dispute it. Silence is approval.`;
      return [
        { move, label: "Mark as delivered", explanation, doneMessage: "The stage is delivered" },
      ];
    }
    if (move === "fund" && stage) {
      const explanation = `The money is held until you approve ${titleOf(stage)}. It comes back if the ${seller} doesn't deliver within ${formatDuration(stage.deliveryWindow)}.`;
      const payment = { label: partName(stage.name), amount: stage.amount };
      return [
        {
          move,
          label: "Fund this stage",
          explanation,
          doneMessage: "The stage is funded",
          payment,
        },
      ];
    }
    return [giveUpOption(scene, scene.viewer === "holder" ? `That ends the ${purchase}.` : "")];
  },
});
