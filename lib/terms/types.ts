import type { Connection } from "@/lib/access/connection";
import type { JobWords } from "@/lib/access/words";
import type { Money } from "@/lib/text/format";
import type { Move, Party, Turn } from "@/lib/trust/types";
import type { FlowPart, TimelineItem } from "@/lib/ui/types";

/** "you" for the reader's own side, and otherwise "the guest", "the host" or "the arbiter". */
export type Naming = (party: Party) => string;

/** A connection as one person sees it. */
export interface Scene {
  connection: Connection;
  now: bigint;
  /** Undefined for an onlooker. */
  viewer: Party | undefined;
  name: Naming;
  words: JobWords;
  money: Money;
  /** The access's. */
  timeZone: string | undefined;
}

/** One of the things to know before paying. */
export interface Rule {
  title: string;
  text: string;
}

/** One sentence for each reader, about the other side. */
export type BadFaith = Record<"member" | "holder", string>;

export interface Standing {
  /** Where the money is. */
  flow: FlowPart[];
  /** For amounts that tick: how many base units they move each second. */
  perSecond?: bigint;
  timeline: TimelineItem[];
}

/** What a connection is waiting for. */
export interface Wait {
  /** Completes "Your move: …" and "Waiting for the holder to …". */
  task: string;
  /** Completes "After that, …". */
  onSilence: string;
}

/** One way to make a move, in the words of the person who makes it. */
export interface MoveOption {
  move: Move;
  label: string;
  explanation: string;
  doneMessage: string;
  /** The move's fixed argument. */
  amount?: bigint;
  /** A payment that goes with it. */
  payment?: { label: string; amount: bigint };
  /** An argument that the person enters. */
  input?: { label: string; min: bigint; max: bigint; outcome: (amount: bigint) => FlowPart[] };
}

/** All that the app says about one trust model. Terms are read as a member would. */
export interface ModelView<Terms> {
  agentTitle?: "arbiter" | "operator";
  /** "10 USD a day" */
  price(terms: Terms, money: Money): string;
  /** The deal in a sentence or two. */
  headline(terms: Terms, money: Money): string;
  /** The receipt's name for what is paid on joining. */
  paymentLabel(terms: Terms): string;
  /** Where the money will go. `amount` is the price, or what is prepaid. */
  flow(terms: Terms, amount: bigint): FlowPart[];
  /** What happens when someone goes silent or disagrees. */
  rules(terms: Terms, money: Money): Rule[];
  /** The most that the other side could take in bad faith. `amount` is as in `flow`. */
  badFaith(terms: Terms, money: Money, amount: bigint): BadFaith;
  /** What leaving early means for the money. */
  onLeaving(terms: Terms): string;
  /** Present if the member chooses how much to pay: what that amount buys. */
  prepay?(terms: Terms, amount: bigint): string;
  standing(terms: Terms, scene: Scene): Standing;
  wait?(terms: Terms, at: { phase: Turn["phase"]; step: number; held: bigint }, name: Naming): Wait;
  /** The ways to make one of the moves that the viewer has. */
  options?(terms: Terms, move: Move, scene: Scene): MoveOption[];
}
