import type { JobWords } from "@/lib/access/words";
import { partsToHolder } from "@/lib/terms/arriving";
import { giveUpOption } from "@/lib/terms/giveUp";
import { spanOf } from "@/lib/terms/span";
import type { ModelView, MoveOption, Scene } from "@/lib/terms/types";
import { formatBps, formatDuration, formatTime } from "@/lib/text/format";
import { getCover, OPERATOR_PHASES, type OperatorTerms } from "@/lib/trust/operator";
import { percentUp } from "@/lib/trust/percent";
import type { Move } from "@/lib/trust/types";
import type { FlowPart, TimelineItem } from "@/lib/ui/types";

function decision({ connection, name, money }: Scene): TimelineItem {
  const { state, cover, status, turn } = connection;
  const phase = OPERATOR_PHASES[state.phase];
  if (phase === "missed") return { title: "The operator missed the deadline", state: "failed" };
  if (phase === "paidOut" && turn.phase !== "held") return { title: "All paid out", state: "done" };
  return {
    title: `Decision by ${name("agent")}`,
    aside: `until ${formatTime(state.clock)}`,
    detail: cover > 0n && `Insured for ${money(cover)} from the operator's bond.`,
    state: status === "open" ? "upcoming" : "current",
  };
}

function payout({ commissionBps }: OperatorTerms, move: Move, scene: Scene): MoveOption {
  const { state, cover } = scene.connection;
  const { seller, buyer, purchase } = scene.words;
  const taking = (
    max: bigint,
    rest: string,
    to: (amount: bigint) => FlowPart[],
  ): MoveOption["input"] => ({
    label: "Amount",
    min: 1n,
    max,
    outcome: (amount) => [...to(amount), { label: rest, amount: max - amount, tone: "held" }],
  });

  if (move === "release" && state.held === 0n) {
    return {
      move,
      label: "Free the cover",
      explanation: `${scene.money(cover)} goes back into your free bond, and no claim can be paid from it any more.`,
      doneMessage: "The cover is freed",
    };
  }
  if (move === "release") {
    // Commission rounds on the running total, which `data` holds.
    const before = BigInt(state.data);
    return {
      move,
      label: `Release to the ${seller}`,
      explanation: `Release all or part of the payment. Your commission is ${formatBps(commissionBps)} of it.`,
      doneMessage: "The money is released",
      input: taking(state.held, "Still held", (amount) => {
        const commission =
          percentUp(before + amount, commissionBps) - percentUp(before, commissionBps);
        return [
          ...partsToHolder(scene, amount, commission),
          { label: "Your commission", amount: commission, tone: "neutral" },
        ];
      }),
    };
  }
  if (move === "refund") {
    return {
      move,
      label: `Refund the ${buyer}`,
      explanation: `Refund all or part of the payment. A full refund ends the ${purchase}.`,
      doneMessage: `The ${buyer} is refunded`,
      input: taking(state.held, "Still held", (amount) => [{ label: `To the ${buyer}`, amount }]),
    };
  }
  const side = move === "claimForMember" ? buyer : seller;
  return {
    move,
    label: `Compensate the ${side}`,
    explanation: `This pays an insurance claim out of your own bond.${state.held > 0n ? " Do it before you pay out the last of the payment, which frees the cover." : ""}`,
    doneMessage: "The claim is paid",
    input: taking(cover, "Cover left", (amount) => [{ label: `To the ${side}`, amount }]),
  };
}

export const operatorView = ({ seller, buyer }: JobWords): ModelView<OperatorTerms> => ({
  agentTitle: "operator",

  price: ({ price, duration }, money) => `${money(price)} for ${formatDuration(duration)}`,

  headline: ({ price, duration }, money) =>
    `Pay ${money(price)} for ${formatDuration(duration)}. An operator decides whether it goes to the ${seller} or back to you.`,

  paymentLabel: () => "Price",

  flow: ({ price, commissionBps }) => [
    {
      label: "Held for the operator to decide",
      amount: price,
      tone: "held",
      detail: `They can release or refund any part at any time, and keep ${formatBps(commissionBps)} of what the ${seller} gets.`,
    },
  ],

  rules(terms, money) {
    const cover = getCover(terms);
    const silence = {
      title: "If the operator goes silent",
      text: `What is still held comes back to you ${formatDuration(terms.decisionWindow)} after the end.`,
    };
    const insurance = {
      title: "If something goes wrong",
      text: `The operator can pay either side up to ${money(cover)} from their own bond.`,
    };
    return cover > 0n ? [silence, insurance] : [silence];
  },

  badFaith: ({ price }, money) => ({
    member: `Acting in bad faith, the ${seller} could take nothing alone, and all of your ${money(price)} with the operator's help.`,
    holder: `A ${buyer} acting in bad faith could take nothing alone, and all of the ${money(price)} back with the operator's help.`,
  }),
  onLeaving: () => "The payment stays held, and the operator still decides who gets it.",

  standing({ price }, scene) {
    const { held, data } = scene.connection.state;
    const released = BigInt(data);
    return {
      timeline: [...spanOf(scene), decision(scene)],
      flow: [
        { label: "Released", amount: released },
        { label: "Refunded", amount: price - released - held, tone: "good" },
        { label: "Held", amount: held, tone: "held" },
      ],
    };
  },

  wait: ({ coverBps }, { held }, name) =>
    held === 0n
      ? {
          task: "pay any claims, or free the cover",
          onSilence: "the cover goes back into the bond",
        }
      : {
          task: "release or refund the payment",
          onSilence: `what is held goes back to ${name("member")}${coverBps > 0n ? `, and the cover goes to ${name("holder")}` : ""}`,
        },

  options: (terms, move, scene) => [
    move === "giveUp" ? giveUpOption(scene) : payout(terms, move, scene),
  ],
});
