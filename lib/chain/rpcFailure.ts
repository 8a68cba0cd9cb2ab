/** An error and each of its causes, outermost first. */
export function causesOf(error: unknown): Record<string, unknown>[] {
  const causes: Record<string, unknown>[] = [];
  for (let cause = error; cause && typeof cause === "object" && causes.length < 16;) {
    causes.push(cause as Record<string, unknown>);
    cause = (cause as { cause?: unknown }).cause;
  }
  return causes;
}

const OUTAGES = ["HttpRequestError", "TimeoutError", "LimitExceededRpcError", "SocketClosedError"];
/** What a node that is overloaded or behind says, in an answer that is otherwise well formed. */
const NODE_TROUBLE =
  /^(?!.*revert).*(header not found|unknown block|missing trie node|rate.?limit|too many requests|timed? ?out|unavailable|upstream|capacity)/is;

/** Whether the network failed to answer, as opposed to a contract saying no. */
export function isOutage(error: unknown): boolean {
  return causesOf(error).some(
    ({ name, code, details }) =>
      OUTAGES.includes(String(name)) || code === 429 || NODE_TROUBLE.test(String(details)),
  );
}

/** Whether the person declined a prompt in their wallet. */
export function isRejection(error: unknown): boolean {
  return causesOf(error).some(
    ({ code, name, message }) =>
      code === 4001 ||
      name === "UserRejectedRequestError" ||
      /^user (rejected|denied|cancell?ed)/i.test(String(message)),
  );
}

/** Resolves to undefined if a contract refuses or lacks a function. An outage still throws. */
export async function unlessReverted<T>(read: Promise<T>): Promise<T | undefined> {
  try {
    return await read;
  } catch (error) {
    if (isOutage(error)) throw error;
    return undefined;
  }
}
