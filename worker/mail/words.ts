// The words of each notice.
import type { Address, Hash } from "viem";

import type { JobWords } from "@/lib/access/words";
import { OBSTACLES } from "@/lib/connections/words";
import type { Letter } from "@/lib/notices/schemas";
import { countNfts } from "@/lib/staking/wording";
import { isolate } from "@/lib/text/direction";
import { capitalise, shortAddress } from "@/lib/text/format";
import { FOREVER } from "@/lib/trust/types";
import type { Decision, Facts, Payment } from "@/server/notices/notice";

export interface Wording extends JobWords {
  /** The access's or the pool's, in quotes. */
  name: string;
  /** The member's name, or else their address, shortened. */
  member: string;
  /** The connection's or the pool's page, and the holder's page for the access. */
  path: string;
  managePath: string;
  receiptPath: (hash: Hash) => string;
  money: (amount: string | bigint) => string;
  time: (seconds: number) => string;
}

const DECIDED: Record<Decision, string> = {
  approve: "A payment is approved",
  rule: "The arbiter has ruled",
  accept: "A split is agreed",
  release: "The operator has released a payment",
  refund: "The operator has made a refund",
  giveUp: "Held money is given up",
  settle: "A deadline has passed",
};

function receiptRows({ paid, fees, time, role }: Payment, w: Wording): Letter["rows"] {
  const what: Letter["rows"] = role
    ? [[capitalise(w.offer), isolate(role.replace(/\s+/g, " "))]]
    : [];
  if (paid === "0") return what;
  const parts: Letter["rows"] =
    fees === "0"
      ? []
      : [
          ["Price", w.money(paid)],
          ["Fees on top", w.money(fees)],
        ];
  return [
    ...what,
    ["Date", w.time(time)],
    ...parts,
    ["Total paid", w.money(BigInt(paid) + BigInt(fees))],
  ];
}

function describeCause({ cause, amount }: Facts["renewalFailing"], w: Wording): string {
  const cost = w.money(amount ?? 0n);
  if (cause === "balance")
    return `Your wallet has less than the ${cost} that it costs. Add money, and it renews by itself.`;
  if (cause === "allowance")
    return `Your wallet no longer allows ${cost} to be taken for it. Set up automatic renewal again.`;
  return cause === "other"
    ? "The contract refused it. A requirement, a limit on places or the token may be the cause: renew by hand to see which."
    : OBSTACLES[cause].member;
}

const LETTERS: { [Kind in keyof Facts]: (facts: Facts[Kind], w: Wording) => Letter } = {
  receipt(facts, w) {
    const { isRenewal, isChange, isStage, isBooking: isBooked, start, end, paid, hash } = facts;
    const until = BigInt(end) === FOREVER ? "with no end" : `until ${w.time(end)}`;
    let subject = start > 0 ? `You have ${w.bought} ${w.name}` : `Your payment to ${w.name}`;
    let text = `You are in from ${w.time(start)}, ${until}.`;
    if (isBooked || isChange) text = `It runs from ${w.time(start)} ${until}.`;
    if (isChange) subject = `Your ${w.offer} in ${w.name} is changed`;
    if (start === 0) text = "It is held as the terms say.";
    if (isStage) text = "Your payment is held until you approve the work.";
    if (isRenewal) [subject, text] = [`${w.name} is renewed`, `You are in ${until}.`];
    const link =
      paid === "0"
        ? { label: "Open it", path: w.path }
        : { label: "See the receipt", path: w.receiptPath(hash) };
    return { subject, paragraphs: [text], link, rows: receiptRows(facts, w) };
  },
  sale: (facts, w) => ({
    subject: `A ${facts.isChange ? `change of ${w.offer}` : "sale"} in ${w.name}`,
    paragraphs: [
      `${w.member} has ${facts.isChange ? `changed ${w.offer} in` : w.bought} ${w.name}.`,
    ],
    rows: receiptRows(facts, w),
    link: { label: "See it", path: w.path },
  }),
  decided({ action, reader, toMember, toHolder }, w) {
    const [member, holder] =
      reader === "member" ? ["you", `the ${w.seller}`] : [`the ${w.buyer}`, "you"];
    const own = reader === "member" ? toMember : toHolder;
    return {
      subject: `${DECIDED[action]} in ${w.name}`,
      paragraphs: [
        own === "0"
          ? "None of it comes to you."
          : "Your part is in your wallet, or waits for you to withdraw it.",
      ],
      rows: [
        [`To ${member}`, w.money(toMember)],
        [`To ${holder}, after any fees`, w.money(toHolder)],
      ],
      link: { label: "Open it", path: w.path },
    };
  },
  request: (_facts, w) => ({
    subject: `${w.member} asks to join ${w.name}`,
    paragraphs: ["They are waiting for your answer."],
    link: { label: "See the requests", path: `${w.managePath}?tab=requests` },
  }),
  approved: ({ isJoining }, w) => ({
    subject: `You are approved for ${w.name}`,
    paragraphs: [
      isJoining
        ? `Your ${w.place} follows in another mail. If none has come in a few minutes, check out on the page.`
        : `Your ${w.place} is yours once you have checked out.`,
    ],
    link: { label: isJoining ? "Open it" : w.checkout.button, path: w.path },
  }),
  cancellation: (_facts, w) => ({
    subject: `A cancellation in ${w.name}`,
    paragraphs: [`${w.member} has left, and their place is free again.`],
    link: { label: "See it", path: w.path },
  }),
  refunded: ({ amount }, w) => ({
    subject: `${w.money(amount)} came back from ${w.name}`,
    paragraphs: [
      "It is in your wallet if you asked for it yourself. If not, it waits for you to withdraw it.",
    ],
    link: { label: "See your money", path: w.path },
  }),
  refundDue: ({ amount }, w) => ({
    subject: `${w.money(amount)} is due to you from ${w.name}`,
    paragraphs: [
      "A deadline has passed, so the money that was held is yours. It waits until you take it.",
    ],
    link: { label: "Take it", path: w.path },
  }),
  deadline({ phase, task, onSilence, at, isReminder }, w) {
    const subject =
      phase === "disputed" ? `A dispute is open in ${w.name}` : `Your move in ${w.name}: ${task}`;
    return {
      subject: isReminder ? `Reminder: ${subject}` : subject,
      paragraphs: [`You have until ${w.time(at)} to ${task}.`, `After that, ${onSilence}.`],
      link: { label: "Open it", path: w.path },
    };
  },
  renewing: ({ at, amount }, w) => ({
    subject: `${w.name} renews soon`,
    paragraphs: [
      `${w.money(amount)} will be taken from your wallet on ${w.time(at)}.`,
      "You can stop that until then, and keep the time that you have paid for.",
    ],
    link: { label: "Manage it", path: w.path },
  }),
  lapsing({ at, isStream, isFinal }, w) {
    const [how, label] = isStream ? ["top it up", "Top up"] : ["renew it", "Renew"];
    return {
      subject: isStream ? `Your balance in ${w.name} runs out soon` : `${w.name} ends soon`,
      paragraphs: [`Your access ends on ${w.time(at)}${isFinal ? "" : `, unless you ${how}`}.`],
      link: { label: isFinal ? "Open it" : label, path: w.path },
    };
  },
  renewalFailing: (facts, w) => ({
    subject: `${w.name} ${facts.hasTried ? "could not be renewed" : "is due to renew, and can't"}`,
    paragraphs: [
      describeCause(facts, w),
      `Your paid time runs to ${w.time(facts.end)}. We keep trying until ${w.time(facts.until)}.`,
    ],
    link: { label: "Open it", path: w.path },
  }),
  eventMoved: ({ start, end }, w) => ({
    subject: `${w.name} has a new date`,
    paragraphs: [
      `It now runs from ${w.time(start)} until ${w.time(end)}, and your tickets are good for that.`,
      "Until it starts, you can cancel and get all of the price back.",
    ],
    link: { label: "See your tickets", path: w.path },
  }),
  eventCancelled: (_facts, w) => ({
    subject: `${w.name} is cancelled`,
    paragraphs: ["All that was paid for your tickets is waiting for you."],
    link: { label: "Take your refund", path: w.path },
  }),
  message: ({ from }, w) => ({
    subject: `A new message in ${w.name}`,
    paragraphs: [
      `${capitalise(from.replace("holder", w.seller).replace("member", w.buyer))} has written to you. Sign in to read it.`,
    ],
    link: { label: "Read it", path: w.path },
  }),
  clash: ({ host, dates }, w) => ({
    subject: `${w.name} may be booked twice`,
    paragraphs: [
      `${dates} is booked here, and also taken in your calendar at ${host}.`,
      "If that is another guest, cancel one of the two. If that site is only showing this booking, do nothing.",
    ],
    link: { label: "See the calendar", path: `${w.managePath}?tab=calendar` },
  }),

  calendarFailing: ({ host, problem, since }, w) => ({
    subject: `A calendar of ${w.name} can't be read`,
    paragraphs: [
      `Your calendar at ${host} was last read on ${w.time(since)}. ${problem}`,
      "The dates that it had then stay blocked here, and newer bookings there do not. Check its address.",
    ],
    link: { label: "See the calendar", path: `${w.managePath}?tab=calendar` },
  }),

  claimable: ({ count }, w) => ({
    subject: `${countNfts(count)} can be claimed from ${w.name}`,
    paragraphs: ["Unbonding is over. Unstaked NFTs earn nothing while they wait."],
    link: { label: "Claim", path: w.path },
  }),
  runningDry: ({ at }, w) => ({
    subject: `The rewards of ${w.name} run out soon`,
    paragraphs: [`At today's rate, they pause on ${w.time(at)}.`],
    link: { label: "Fund the pool", path: w.path },
  }),
};

export function writeLetter<Kind extends keyof Facts>(
  { kind, facts }: { kind: Kind; facts: Facts[Kind] },
  wording: Wording,
): Letter {
  return LETTERS[kind](facts, wording);
}

/** It may reach a stranger, so it holds no word that the asker chose. */
export function writeConfirmation(account: Address, token: string): Letter {
  return {
    subject: "Confirm your address for Latchkey",
    paragraphs: [
      `Someone asked for notices about the account ${shortAddress(account)} to come to this address.`,
      "Any ticket or receipt follows once you confirm. The link works for a day. If that was not you, do nothing: no other mail is sent.",
    ],
    link: { label: "Confirm", path: `/api/me/email/confirm?token=${token}` },
  };
}
