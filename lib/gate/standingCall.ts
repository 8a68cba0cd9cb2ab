// Three of the registry's views in one `eth_call`, so that all come from the same block. The call
// carries a short program, which the node runs and discards. A general multicall does the same,
// but takes a node twice as long.
import { concat, getAddress, numberToHex, size, type Address, type Hex } from "viem";

const OP = { GAS: "0x5a", MSTORE: "0x52", RETURN: "0xf3", STATICCALL: "0xfa" } as const;
const PUSH0 = 0x5f;
const WORD = 32;

/** Each leaves whether it succeeded at word `at` of the answer, and then its first `words` words. */
const VIEWS = {
  isConnected: { selector: "0xca6dcd2b", at: 0, words: 1 },
  // It ignores the second argument.
  ownerOf: { selector: "0x6352211e", at: 2, words: 1 },
  getConnection: { selector: "0x5f30b7dc", at: 4, words: 10 },
} as const;
const ANSWER_WORDS = 15;

/** The words of an encoded `ConnectionInfo`. The first points at the second. */
const CONNECTION = { pointer: 0, status: 1, role: 2, start: 8, end: 9 };

/** Memory has a selector at the end of word 0, its arguments in words 1 and 2, then the answer. */
const INPUT = { offset: WORD - 4, size: 4 + 2 * WORD };
const ANSWER_OFFSET = 3 * WORD;

export interface RawStanding {
  connected: boolean;
  holder: Address | undefined;
  status: number;
  role: number;
  start: number;
  end: number;
}

function push(value: Hex | number): Hex {
  const bytes = typeof value === "number" ? numberToHex(value, { size: 2 }) : value;
  return concat([numberToHex(PUSH0 + size(bytes)), bytes]);
}

/** Pops a value into memory. */
function storeAt(offset: number): Hex[] {
  return [push(offset), OP.MSTORE];
}

/** The `data` of an `eth_call` that has no `to`. */
export function encodeStandingCall(registry: Address, accessId: bigint, account: Address): Hex {
  const calls = Object.values(VIEWS).flatMap(({ selector, at, words }) => {
    const slot = ANSWER_OFFSET + at * WORD;
    return [
      ...[push(selector), ...storeAt(0)],
      ...[words * WORD, slot + WORD, INPUT.size, INPUT.offset, registry].map(push),
      ...[OP.GAS, OP.STATICCALL, ...storeAt(slot)],
    ];
  });
  return concat([
    ...[push(numberToHex(accessId, { size: WORD })), ...storeAt(WORD)],
    ...[push(account), ...storeAt(2 * WORD)],
    ...calls,
    ...[push(ANSWER_WORDS * WORD), push(ANSWER_OFFSET), OP.RETURN],
  ]);
}

/** Throws unless a registry answered, so that a wrong address or chain is never taken for a no. */
export function decodeStanding(answer: Hex): RawStanding {
  const words = answer.slice(2).match(/.{64}/g) ?? [];
  const [connected, holder, connection] = Object.values(VIEWS).map((view) =>
    Number(`0x${words[view.at]}`) === 1
      ? words.slice(view.at + 1, view.at + 1 + view.words)
      : undefined,
  );
  const field = (name: keyof typeof CONNECTION): number =>
    Number(`0x${connection?.[CONNECTION[name]]}`);
  if (words.length !== ANSWER_WORDS || !connected || field("pointer") !== WORD) {
    throw new Error("No access registry answered. Check its address and the client's chain.");
  }
  return {
    connected: Number(`0x${connected[0]}`) === 1,
    holder: holder?.[0] ? getAddress(`0x${holder[0].slice(-40)}`) : undefined,
    ...{ status: field("status"), role: field("role"), start: field("start"), end: field("end") },
  };
}
