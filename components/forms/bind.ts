import type { EditorProps } from "@/components/forms/types";
import { problemAt, problemsIn, type Problem } from "@/lib/forms/problems";

interface Bound<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

interface Binder<Draft> {
  change(changes: Partial<Draft>): void;
  /** The props for the field of one key. */
  field<Key extends keyof Draft & string>(
    key: Key,
  ): Bound<Draft[Key]> & { error: string | undefined };
  /** The props for the editor of one key. */
  part<Key extends keyof Draft & string>(key: Key): Bound<Draft[Key]> & { problems: Problem[] };
}

/** Ties an editor's fields to the keys of its draft, and to their problems. */
export function bind<Draft>({ value, onChange, problems }: EditorProps<Draft>): Binder<Draft> {
  const at = <Key extends keyof Draft>(key: Key): Bound<Draft[Key]> => ({
    value: value[key],
    onChange: (next) => onChange({ ...value, [key]: next }),
  });
  return {
    change: (changes) => onChange({ ...value, ...changes }),
    field: (key) => ({ ...at(key), error: problemAt(problems, key) }),
    part: (key) => ({ ...at(key), problems: problemsIn(problems, key) }),
  };
}
