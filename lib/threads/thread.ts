// A connection's thread: what its parties write to each other, with files.
import type { Address } from "viem";

import type { Connection } from "@/lib/access/connection";
import { isBooking } from "@/lib/access/options";
import { hasBegun } from "@/lib/access/standing";
import type { ConnectionRef, Role } from "@/lib/access/types";
import { askGate, MAX_FILE_BYTES } from "@/lib/http/api";
import { checkText } from "@/lib/text/userText";
import { DEPOSIT_PHASES } from "@/lib/trust/deposit";

const MAX_MESSAGE_LENGTH = 5_000;
export const MAX_FILES = 5;
export const TOO_MANY_FILES = `A message can have ${MAX_FILES} files.`;
export const FILES_TOO_LARGE =
  "The files of one message can have 10 MB in all. For more, send a link.";

export interface MessageDraft {
  text: string;
  files: readonly File[];
}

export const BLANK_MESSAGE: MessageDraft = { text: "", files: [] };

/** One-time terms hold nothing, but for a ticket or a stay. */
export function hasThread({ terms, sale, status }: Connection): boolean {
  return hasBegun(status) && (terms.model !== "oneTime" || sale?.isEscrowed === true);
}

/** Whether joining a role opens a thread. */
export function opensThread({ terms, options }: Pick<Role, "terms" | "options">): boolean {
  return terms.model !== "oneTime" || isBooking(options);
}

/** An operator is a party from the start, and an arbiter from a dispute on. */
export function admitsAgent(connection: Connection): boolean {
  const { terms, turn, status, state } = connection;
  if (!hasThread(connection)) return false;
  const wasSplit = terms.model === "deposit" && DEPOSIT_PHASES[state.phase] === "split";
  return (
    terms.model === "operator" || turn.phase === "disputed" || status === "resolved" || wasSplit
  );
}

/** Below `/api/`. */
type ThreadPath = `access/${bigint}/threads/${Address}/${number}`;

export function threadPath({
  accessId,
  account,
  number = 0,
}: Omit<ConnectionRef, "contracts">): ThreadPath {
  return `access/${accessId}/threads/${account}/${number}`;
}

export function isBlank({ text, files }: MessageDraft): boolean {
  return text.trim() === "" && files.length === 0;
}

/** Why a message can't be sent, or undefined if it can. */
export function checkMessage({ text, files }: MessageDraft): string | undefined {
  if (files.length > MAX_FILES) return TOO_MANY_FILES;
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_FILE_BYTES) return FILES_TOO_LARGE;
  return checkText(text, MAX_MESSAGE_LENGTH);
}

export function sendMessage(
  path: ThreadPath,
  { text, files }: MessageDraft,
): Promise<{ id: number }> {
  const form = new FormData();
  form.set("text", text);
  for (const file of files) form.append("files", file);
  return askGate(path, "POST", form);
}

/** "12 KB", "3.4 MB". */
export function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
