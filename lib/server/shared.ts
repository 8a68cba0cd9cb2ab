const KEY = Symbol.for("latchkey.shared");

/** One value for the whole process. Next may load a module once for each route that uses it. */
export function shared<T>(name: string, create: () => T): T {
  const values = ((globalThis as { [KEY]?: Map<string, unknown> })[KEY] ??= new Map());
  if (!values.has(name)) values.set(name, create());
  return values.get(name) as T;
}

/** Runs works of the same name one after another, in this process. */
export function inTurn<T>(name: string, work: () => Promise<T>): Promise<T> {
  const line = shared<{ last: Promise<unknown> }>(`turn.${name}`, () => ({
    last: Promise.resolve(),
  }));
  const result = line.last.then(work);
  line.last = result.catch(() => {});
  return result;
}
