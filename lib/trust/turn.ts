import type { Turn } from "@/lib/trust/types";

type Parts = Partial<Omit<Turn, "phase" | "moves">> & { moves?: Partial<Turn["moves"]> };

/** A turn in which, unless `parts` says otherwise, nothing waits and nobody has a move. */
export function turnOf(phase: Turn["phase"], { moves, ...parts }: Parts = {}): Turn {
  return {
    phase,
    waitingOn: [],
    opensAt: 0n,
    deadline: undefined,
    ...parts,
    moves: { member: [], holder: [], agent: [], ...moves },
  };
}
