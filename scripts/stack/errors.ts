/** A failure whose message says all that the person at the terminal needs, so it shows no trace. */
export class CommandError extends Error {
  override name = "CommandError";
}

const EXPLAINED = ["CommandError", "SettingsError", "DeploymentError", "HardhatError"];

/** What to print for a failure: its message if that explains it, or else its trace too. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const isBadFlag = String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS");
  return isBadFlag || EXPLAINED.includes(error.name) ? error.message : String(error.stack);
}

/** Runs a command's body, and turns its failure into a message and an exit code. */
export async function runCommand(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(`\n${describeFailure(error)}`);
    process.exitCode = 1;
  }
}
