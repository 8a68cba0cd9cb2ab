/** `eth:` of ERC-3770, `eip155:1:` of CAIP-10, or the `ethereum:` in a wallet's QR code. */
const PREFIX = /^(eip155:\d+|[a-z][a-z\d-]{0,31}):(?=0x)/i;

/** Short names from the ethereum-lists registry. Any other counts as another chain's. */
const SHORT_NAMES: Record<number, readonly string[]> = {
  1: ["eth"],
  10: ["oeth"],
  56: ["bnb"],
  100: ["gno"],
  137: ["pol", "matic"],
  8453: ["base"],
  42161: ["arb1"],
  84532: ["basesep"],
  11155111: ["sep"],
};

/** A cell's text apart from the chain that it names, if it names one. */
export function splitChainPrefix(cell: string): { prefix?: string; rest: string } {
  const [whole = "", prefix] = PREFIX.exec(cell) ?? [];
  return { prefix: prefix?.toLowerCase(), rest: cell.slice(whole.length) };
}

export function isPrefixOf(chainId: number, prefix: string): boolean {
  return ["ethereum", `eip155:${chainId}`, ...(SHORT_NAMES[chainId] ?? [])].includes(prefix);
}
