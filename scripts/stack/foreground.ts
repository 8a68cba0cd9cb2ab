import { Supervisor, type SupervisorOptions } from "@/scripts/stack/supervisor";

interface ForegroundOptions extends Pick<SupervisorOptions, "logFolder" | "onProgress"> {
  /** Gets the first say when a service dies. Unless it returns true, everything stops. */
  survives?: (name: string, message: string, supervisor: Supervisor) => boolean;
}

/**
 * Runs `work` under a supervisor that prints its progress. Everything stops when the work ends, a
 * service dies, or a signal such as Ctrl-C arrives. Says whether the work reached its end.
 */
export async function supervise(
  { logFolder, survives, onProgress = console.log }: ForegroundOptions,
  work: (supervisor: Supervisor) => Promise<void>,
): Promise<boolean> {
  const cutShort = Promise.withResolvers<false>();
  const supervisor: Supervisor = new Supervisor({
    logFolder,
    onProgress,
    onDeath(name, message) {
      if (survives?.(name, message, supervisor)) return;
      console.error(`\n${message}`);
      process.exitCode = 1;
      cutShort.resolve(false);
    },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => cutShort.resolve(false));
  }

  try {
    return await Promise.race([cutShort.promise, work(supervisor).then(() => true)]);
  } finally {
    await supervisor.close();
  }
}

/** Work for `supervise` that only a signal or a death ends. */
export function untilStopped(): Promise<never> {
  return new Promise(() => {});
}
