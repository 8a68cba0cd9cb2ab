import type { Intent } from "@/lib/tx/types";

/** Whether anyone has said that they have it. */
export function isAnswered({ hash, batchId }: Intent): boolean {
  return hash !== undefined || batchId !== undefined;
}

/** Whether `resend` can name its nonce. Without that, a repeat could be a second payment. */
export function canResend({ nonce, isBatch, isRelayed }: Intent): boolean {
  return nonce !== undefined && !isBatch && !isRelayed;
}
