import type { Problem } from "@/lib/forms/problems";

/** What every editor takes. It keeps no state, and sends nothing. */
export interface EditorProps<Draft> {
  value: Draft;
  onChange: (value: Draft) => void;
  /** From reading the draft. Each is shown beside its field. */
  problems: readonly Problem[];
}
