const KEY = Symbol.for("latchkey.shared");

/** One value for the whole process. Next may load a module once for each route that uses it. */
export function shared<T>(name: string, create: () => T): T {
  const values = ((globalThis as { [KEY]?: Map<string, unknown> })[KEY] ??= new Map());
  if (!values.has(name)) values.set(name, create());
  return values.get(name) as T;
}

interface Line {
  running: number;
  waiting: (() => void)[];
}

/** Runs works of the same name in the order that they came, `atOnce` at a time, in this process. */
export async function inTurn<T>(name: string, work: () => Promise<T>, atOnce = 1): Promise<T> {
  const lines = shared("lines", () => new Map<string, Line>());
  const line = lines.get(name) ?? { running: 0, waiting: [] };
  lines.set(name, line);
  if (line.running < atOnce) line.running++;
  else await new Promise<void>((start) => line.waiting.push(start));
  try {
    return await work();
  } finally {
    const next = line.waiting.shift();
    if (next) next();
    else if (--line.running === 0) lines.delete(name);
  }
}
