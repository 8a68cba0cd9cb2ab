/** An error and each of its causes, outermost first. */
export function causesOf(error: unknown): Record<string, unknown>[] {
  const causes: Record<string, unknown>[] = [];
  for (let cause = error; cause && typeof cause === "object" && causes.length < 16;) {
    causes.push(cause as Record<string, unknown>);
    cause = (cause as { cause?: unknown }).cause;
  }
  return causes;
}

/** How nodes say that the EVM ran a call and it failed. */
const REVERT_WORDS =
  /\breverted\b|^revert\b|VM (exception|execution error)|EVM error|invalid (opcode|jump)|out of gas|gas required exceeds|stack (underflow|limit)|write protection|return data out of bounds/i;
/** viem's errors for a call that failed inside a multicall, and for an empty or misshapen answer. */
const BAD_ANSWER =
  /^(RawContract|AbiDecoding\w+|InvalidBytesBoolean|PositionOutOfBounds|SliceOffsetOutOfBounds|NegativeOffset|IntegerOutOfRange|SizeOverflow|RecursiveReadLimitExceeded)Error$/;
/** viem's errors for a request to a node. A wallet's own errors are not among them. */
const FAILED_REQUEST =
  /^(RpcRequest|HttpRequest|WebSocketRequest|SocketClosed|Timeout|LimitExceededRpc|BlockNotFound|CallExecution|EstimateGasExecution)Error$/;
/** How nodes turn a transaction down before running it. */
const UNFIT_WORDS =
  /insufficient funds|enough funds|nonce too|underpriced|already known|intrinsic gas|exceeds .*gas (limit|cap)/i;

/** What the node itself said. viem's wrappers are left out: it calls any "internal error" a revert. */
function wordsOfNode(error: unknown): string[] {
  return causesOf(error)
    .filter((cause) => !("shortMessage" in cause))
    .flatMap((cause) => [
      cause,
      cause.data,
      (cause.data as { originalError?: unknown })?.originalError,
    ])
    .map((part) => (part as { message?: unknown } | undefined)?.message)
    .filter((message) => typeof message === "string");
}

/** Whether a contract said no: it reverted, or its answer was empty or not what its ABI says. */
export function isRevert(error: unknown): boolean {
  return (
    causesOf(error).some(({ code, name }) => code === 3 || BAD_ANSWER.test(String(name))) ||
    wordsOfNode(error).some((words) => REVERT_WORDS.test(words))
  );
}

/** Whether a node judged the call or transaction itself, so that asking again would change nothing. */
export function isVerdict(error: unknown): boolean {
  return isRevert(error) || wordsOfNode(error).some((words) => UNFIT_WORDS.test(words));
}

/** Whether a request to a node failed for a reason that is not the call's, whatever its code. */
export function isOutage(error: unknown): boolean {
  return causesOf(error).some(({ name }) => FAILED_REQUEST.test(String(name))) && !isVerdict(error);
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

/** Resolves to undefined if a contract refuses or lacks a function. Any other failure throws. */
export async function unlessReverted<T>(read: Promise<T>): Promise<T | undefined> {
  try {
    return await read;
  } catch (error) {
    if (isRevert(error)) return undefined;
    throw error;
  }
}
