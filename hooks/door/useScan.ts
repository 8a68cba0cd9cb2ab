import type { UseMutationResult } from "@tanstack/react-query";

import type { DoorState } from "@/hooks/door/useDoorList";
import { useGateWrite } from "@/hooks/session/useGate";
import { findGuest, judgeFromList, type KeptList, type Shown } from "@/lib/door/offline";
import type { DoorVerdict } from "@/lib/door/schemas";
import { MAX_PASS_LENGTH } from "@/lib/guard/pass";
import { askGate, hasStatus } from "@/lib/http/api";

/** A queue can't wait as long as a request may take. */
const PATIENCE_MS = 6_000;

export interface Scanned extends DoorVerdict {
  /** It came from the list, since the server gave no answer. */
  isFromList?: true;
}

/** Asks the server about a guest, and goes by the list if no answer comes. */
export function useScan(
  accessId: bigint,
  { list, entries, refresh }: DoorState & { list: KeptList },
): UseMutationResult<Scanned, Error, Shown> {
  return useGateWrite(async (shown: Shown): Promise<Scanned> => {
    // The server knows it by this too, so an answer that is lost does not count the guest twice.
    const scan = crypto.randomUUID();
    const guest = findGuest(list, shown);
    const own = guest?.ticket && entries.find(guest.ticket);

    async function ask(): Promise<Scanned> {
      // Anything longer is no pass, and should get a no and not an error about its size.
      const body =
        typeof shown === "string"
          ? { pass: shown.slice(0, MAX_PASS_LENGTH + 1) }
          : { guest: shown };
      return askGate(`access/${accessId}/door`, "POST", { ...body, scan });
    }

    async function decide(): Promise<Scanned> {
      if (!guest) return ask();
      const fromList = (): Scanned => ({
        ...judgeFromList(list, guest, own?.at),
        isFromList: true,
      });
      // The server does not know yet of an entry that is unsent.
      if (!navigator.onLine || (own && !own.sentAt)) return fromList();
      const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
      const answer = ask().catch((error: unknown) => {
        if (!hasStatus(error, 0, 429, 500, 503)) throw error;
        return undefined;
      });
      return (await Promise.race([answer, late])) ?? fromList();
    }

    const verdict = await decide().catch((error: unknown) => {
      if (hasStatus(error, 401, 403)) void refresh.refetch();
      throw error;
    });
    const { admitted, account, role, ticket, isFromList } = verdict;
    if (admitted && account && role) {
      const seat =
        ticket && !ticket.entered ? { serial: ticket.serial, seat: ticket.seat } : undefined;
      entries.add({
        scan,
        account,
        role,
        ticket: seat,
        at: Math.floor(Date.now() / 1_000),
        ...(!isFromList && { sentAt: Date.now() }),
      });
      if (isFromList) void refresh.refetch();
    }
    return verdict;
  });
}
