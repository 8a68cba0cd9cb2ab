import { getRevertData } from "@/lib/tx/revert";
import { isAboutGas } from "@/lib/tx/simulate";

/** With its margin, this stays under the cap on a transaction's gas. */
const BATCH_GAS = 13_000_000n;

interface Batch {
  size: number;
  gas: bigint;
}

/** The gas for the first `size` items of a list. */
type Estimate = (size: number) => Promise<bigint>;

/**
 * How many items of a list one transaction should take, by the network's own estimates: what an
 * item costs depends on the gas rules, the fees and the token. One item always goes, if it can.
 */
export async function fitBatch(length: number, estimate: Estimate): Promise<Batch> {
  const scale = ({ size, gas }: Batch): number =>
    Math.max(1, Math.min(length, Number((BigInt(size) * BATCH_GAS) / gas)));

  let batch = await halveUntilEstimated(length, estimate);
  // Halving may have left room to spare.
  if (scale(batch) > batch.size) batch = await halveUntilEstimated(scale(batch), estimate);
  while (batch.gas > BATCH_GAS && batch.size > 1) {
    batch = await halveUntilEstimated(scale(batch), estimate);
  }
  return batch;
}

async function halveUntilEstimated(size: number, estimate: Estimate): Promise<Batch> {
  try {
    return { size, gas: await estimate(size) };
  } catch (error) {
    // A contract whose inner call runs out of gas may revert with any error, or with none.
    const hasReason = getRevertData(error) !== undefined;
    if (size <= 1 || !(hasReason || isAboutGas(error))) throw error;
    const part = await halveUntilEstimated(Math.ceil(size / 2), estimate);
    // If the whole would have fitted with ease, the refusal is a real one.
    if (hasReason && (part.gas * BigInt(size)) / BigInt(part.size) < BATCH_GAS / 2n) throw error;
    return part;
  }
}
