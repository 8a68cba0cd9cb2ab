"use client";

import { type ReactNode, useMemo, useState } from "react";

import { Badge } from "@/components/ui/Badge";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { TextField } from "@/components/ui/TextField";
import type { DoorState } from "@/hooks/door/useDoorList";
import { roleName } from "@/lib/access/names";
import type { KeptList } from "@/lib/door/offline";
import type { ListedGuest } from "@/lib/door/schemas";
import { formatSeat } from "@/lib/door/ticketPass";
import { formatCount, shortAddress } from "@/lib/text/format";
import { toSearchable, toSearchWords } from "@/lib/text/search";

const SHOWN = 8;

interface FindByNameProps {
  door: DoorState & { list: KeptList };
  onChoose: (guest: ListedGuest) => void;
}

/** For a guest with no pass to show. It searches the list on this device. */
export function FindByName({ door: { list, entries }, onChoose }: FindByNameProps): ReactNode {
  const [text, setText] = useState("");
  const isAddress = text.startsWith("0x");
  const searchable = useMemo(
    () => list.guests.map(({ name, account }) => toSearchable(isAddress ? account : name)),
    [list, isAddress],
  );
  const words = toSearchWords(text);
  const found =
    words.length === 0
      ? []
      : list.guests.filter((_, index) => words.every((word) => searchable[index]?.includes(word)));
  return (
    <Card title="Find a guest by name">
      <TextField
        label="Name"
        hideLabel
        type="search"
        placeholder="A name, or an address from 0x"
        value={text}
        onChange={setText}
      />
      {words.length > 0 && found.length === 0 && (
        <p className="text-sm text-muted">Nobody on the list matches.</p>
      )}
      <ul aria-label="Guests found" className="divide-y text-sm empty:hidden">
        {found.slice(0, SHOWN).map((guest, index) => {
          const { name, account, role, ticket } = guest;
          const isIn = guest.enteredAt ?? (ticket && entries.find(ticket));
          const notes = [
            roleName(list, role),
            ticket && `Ticket ${formatSeat(ticket)}`,
            shortAddress(account),
          ];
          return (
            <li
              key={index}
              className="flex items-center justify-between gap-3 py-3 first:pt-0 last:pb-0"
            >
              <div className="min-w-0">
                <p className="font-medium wrap-anywhere">
                  <bdi>{name || "No name given"}</bdi> {isIn && <Badge>In already</Badge>}
                </p>
                <p className="text-[13px] text-muted">{notes.filter(Boolean).join(" · ")}</p>
              </div>
              <Button
                variant="secondary"
                size="sm"
                className="shrink-0"
                onClick={() => onChoose(guest)}
              >
                Let in
              </Button>
            </li>
          );
        })}
      </ul>
      {found.length > SHOWN && (
        <p className="text-sm text-muted">
          And {formatCount(found.length - SHOWN, "more", "more")}. Type more of the name.
        </p>
      )}
    </Card>
  );
}
