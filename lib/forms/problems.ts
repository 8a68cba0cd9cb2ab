/** Why a draft can't be sent yet. */
export interface Problem {
  /** The path of the field in its draft: "name", "terms.price", "proofs.0.minimum". */
  field: string;
  message: string;
  /** "missing" has not been filled in, and "pending" waits for an answer from the chain. */
  kind: "wrong" | "missing" | "pending";
}

/** What a draft stands for. There is a value only if there is no problem. */
export interface Reading<Value> {
  value: Value | undefined;
  problems: readonly Problem[];
}

/** The message to show beside a field. */
export function problemAt(problems: readonly Problem[], field: string): string | undefined {
  return problems.find((problem) => problem.field === field && problem.kind !== "pending")?.message;
}

/** The problems of one part of a draft, with paths that start inside that part. */
export function problemsIn(problems: readonly Problem[], part: string): Problem[] {
  return problems
    .filter(({ field }) => field.startsWith(`${part}.`))
    .map((problem) => ({ ...problem, field: problem.field.slice(part.length + 1) }));
}

/** The reverse of `problemsIn`. */
export function problemsUnder(part: string, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, field: `${part}.${problem.field}` }));
}
