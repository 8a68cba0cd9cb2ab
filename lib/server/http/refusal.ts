/** A request that can't be served. Its message is for the caller, so it holds nothing secret. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

/** The result of a chain read. Any failure is a 503, whose text never shows the RPC's URL. */
export async function fromChain<T>(read: Promise<T>): Promise<T> {
  try {
    return await read;
  } catch {
    throw new Refusal(503, "The chain can't be reached, so there is no answer. Try again.");
  }
}
