import type { Address, Hex } from "viem";

/** The end of a connection that never ends. */
export const FOREVER = 2n ** 40n - 1n;
/** 100%, in basis points. */
export const BASIS_POINTS = 10_000n;
/** The shortest and the longest time that terms may give someone to act, in seconds. */
export const MIN_WINDOW = 3_600n;
export const MAX_WINDOW = 4n * 365n * 86_400n;

/** The contracts' `Action`, in order. */
export const ACTIONS = [
  "join",
  "topUp",
  "renew",
  "leave",
  "remove",
  "settle",
  "giveUp",
  "fund",
  "deliver",
  "approve",
  "dispute",
  "offer",
  "accept",
  "rule",
  "release",
  "refund",
  "claimForMember",
  "claimForHolder",
  "custom",
] as const;
export type Action = (typeof ACTIONS)[number];

/** The actions that go through the registry's `act`. The others have functions of their own. */
export type Move = Exclude<Action, "join" | "topUp" | "renew" | "leave" | "remove">;

/** The agent is the operator or the arbiter. */
export type Party = "member" | "holder" | "agent";

/** Terms as the registry stores them. A field that the model does not use is 0. */
export interface RawTerms {
  model: Address;
  currency: Address;
  price: bigint;
  rate: bigint;
  deposit: bigint;
  duration: number;
  maxAdvance: number;
  agent: Address;
  config: Hex;
}

/** Where a connection stands. All times are Unix seconds. */
export interface ConnectionState {
  /** The connection's money that has not been paid out. */
  held: bigint;
  start: bigint;
  /** When access stops if nobody does anything. */
  end: bigint;
  /** The model's next deadline, or the time up to which a stream is settled. */
  clock: bigint;
  /** The current stage, from 0. */
  step: number;
  phase: number;
  data: Hex;
}

export interface Situation {
  state: ConnectionState;
  /** False once access has ended and only money is left. */
  isOpen: boolean;
  /** What is left of the operator's cover. */
  cover: bigint;
  now: bigint;
}

/** Whose move it is, by when, and what each party can do now. */
export interface Turn {
  phase: "running" | "funded" | "delivered" | "unfunded" | "held" | "review" | "disputed" | "done";
  /** Whose move it is from `opensAt` on. Empty if nothing waits on anyone. */
  waitingOn: readonly Party[];
  opensAt: bigint;
  /** When the default outcome applies. Undefined if there is none to come. */
  deadline: bigint | undefined;
  moves: Record<Party, readonly Move[]>;
}

/** All that the library knows of one trust model. */
export interface TrustModel<Terms> {
  /** The `model` of the registry's JSON terms. */
  number: number;
  encode(terms: Terms): Partial<Omit<RawTerms, "model" | "currency">>;
  decode(raw: RawTerms): Terms;
  /** Expects a state to which the deadlines up to `now` have been applied. */
  turn(terms: Terms, situation: Situation): Turn;
}
