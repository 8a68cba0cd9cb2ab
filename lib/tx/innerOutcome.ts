// A contract wallet's call runs inside another transaction, which can succeed though the call fails.
import {
  numberToHex,
  parseAbi,
  parseEventLogs,
  toEventSelector,
  type Address,
  type Hex,
  type Log,
  type Transaction,
  type TransactionReceipt,
} from "viem";
import {
  entryPoint06Address,
  entryPoint07Address,
  entryPoint08Address,
  entryPoint09Address,
} from "viem/account-abstraction";

import { sameAddress } from "@/lib/chain/address";
import type { Intent } from "@/lib/tx/types";

/** ERC-4337's EntryPoint, versions 0.6 to 0.9. Each has one address on every chain. */
export const ENTRY_POINTS: Address[] = [
  entryPoint06Address,
  entryPoint07Address,
  entryPoint08Address,
  entryPoint09Address,
];

export const entryPointAbi = parseAbi([
  "event UserOperationEvent(bytes32 indexed userOpHash, address indexed sender, address indexed paymaster, uint256 nonce, bool success, uint256 actualGasCost, uint256 actualGasUsed)",
  "event UserOperationRevertReason(bytes32 indexed userOpHash, address indexed sender, uint256 nonce, bytes revertReason)",
]);

const SAFE_SUCCESS = toEventSelector("ExecutionSuccess(bytes32,uint256)");
const SAFE_FAILURE = toEventSelector("ExecutionFailure(bytes32,uint256)");

export interface InnerOutcome {
  isSuccess: boolean;
  /** The call's own. The rest of a bundle's are other people's, and may be events of the same kind. */
  logs: TransactionReceipt["logs"];
  /** What it reverted with, if the receipt says. */
  reason?: Hex;
}

/** How the call that was sent ended, in the transaction that carried it. */
export function readInnerOutcome(sent: Intent, receipt: TransactionReceipt): InnerOutcome {
  const { logs, status } = receipt;
  if (status !== "success") return { isSuccess: false, logs };
  return readOperation(sent, receipt) ?? { isSuccess: !hasSafeFailed(sent, logs), logs };
}

export function mentions(log: Log, hash: Hex | undefined): boolean {
  return hash !== undefined && [log.data, ...log.topics].some((part) => contains(part, hash));
}

/** Whether a mined transaction makes an intent's call: as itself, or from inside a batch or a wallet. */
export function carries({ from, to, input, value }: Transaction, intent: Intent): boolean {
  const isForTarget = sameAddress(to, intent.to);
  if (isForTarget && input === intent.data)
    return sameAddress(from, intent.from) && value === intent.value;
  const isByAccount = [from, to].some((one) => sameAddress(one, intent.from));
  return (
    contains(input, intent.data) &&
    (isByAccount || contains(input, intent.from)) &&
    (isForTarget || contains(input, intent.to)) &&
    (value === intent.value || contains(input, numberToHex(intent.value)))
  );
}

function contains(whole: Hex, part: Hex): boolean {
  return whole.toLowerCase().includes(part.slice(2).toLowerCase());
}

function readOperation(sent: Intent, { logs, to }: TransactionReceipt): InnerOutcome | undefined {
  // Any contract in the bundle could emit events of these names.
  const trusted = logs.filter(({ address }) =>
    [to, ...ENTRY_POINTS].some((entryPoint) => sameAddress(entryPoint, address)),
  );
  const events = { abi: entryPointAbi, logs: trusted };
  const ends = parseEventLogs({ ...events, eventName: "UserOperationEvent" });
  const reasons = parseEventLogs({ ...events, eventName: "UserOperationRevertReason" });

  const own = ends.flatMap(({ args: { sender, userOpHash, success }, logIndex: end }, index) => {
    if (!sameAddress(sender, sent.from)) return [];
    const start = ends[index - 1]?.logIndex ?? -1;
    return {
      hash: userOpHash,
      isSuccess: success,
      logs: logs.filter(({ logIndex }) => logIndex > start && logIndex <= end),
      reason: reasons.find(({ args }) => args.userOpHash === userOpHash)?.args.revertReason,
    };
  });
  // A wallet gives the operation's hash or the bundle's, and a bundle may hold several of its own.
  return (
    own.find(({ hash }) => hash === sent.hash) ??
    own.find((one) => one.logs.some(({ address }) => sameAddress(address, sent.to))) ??
    own.find(({ isSuccess }) => !isSuccess) ??
    own[0]
  );
}

function hasSafeFailed(sent: Intent, logs: readonly Log[]): boolean {
  const ends = logs.filter(
    ({ address, topics: [topic] }) =>
      sameAddress(address, sent.from) && (topic === SAFE_SUCCESS || topic === SAFE_FAILURE),
  );
  return (ends.find((log) => mentions(log, sent.hash)) ?? ends.at(-1))?.topics[0] === SAFE_FAILURE;
}
