interface Logged {
  block: { number: bigint };
  log: { logIndex: number };
}

/** A number that is unique to an event and sorts in the chain's order: a key for history rows. */
export function eventOrder({ block, log }: Logged): bigint {
  return (block.number << 32n) + BigInt(log.logIndex);
}

/**
 * Text from the chain, made fit to store. Anyone can put a NUL in a name, which PostgreSQL refuses,
 * or megabytes, which no index holds; and one failed insert stops the whole indexer.
 */
export function storable(text: string, maxLength = 500): string {
  return text.replaceAll("\0", "").slice(0, maxLength).toWellFormed();
}
