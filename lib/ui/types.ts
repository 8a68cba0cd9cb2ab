// What is drawn. Code with no React describes it in strings, and a component may use any node.

export type Tone = "neutral" | "accent" | "good" | "warn" | "bad";

export interface TimelineItem<Text = string | false> {
  title: Text;
  detail?: Text;
  /** Shown opposite the title: usually a `Time` or an `Amount`. */
  aside?: Text;
  state: "done" | "current" | "upcoming" | "failed";
}

export interface FlowPart<Text = string | false> {
  label: Text;
  amount: bigint;
  /** Who gets it, and when. */
  detail?: Text;
  /** "accent" is money that has moved, "held" is money that waits, and "neutral" suits fees. */
  tone?: Tone | "held";
}
