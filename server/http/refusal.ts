/** A request that can't be served. Its message is for the caller, so it holds nothing secret. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A 503. Its cause goes to the log, and not to the caller. */
export function unavailable(message: string, cause: unknown): Refusal {
  return new Refusal(503, message, {}, { cause });
}

/** The result of a chain read. Any failure is a 503, whose text never shows the RPC's URL. */
export async function fromChain<T>(read: Promise<T>): Promise<T> {
  try {
    return await read;
  } catch (cause) {
    throw unavailable("The chain can't be reached, so there is no answer. Try again.", cause);
  }
}
