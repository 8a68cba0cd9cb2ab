"use client";

import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { QueryError } from "@/components/ui/QueryError";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useAppConfig, useChainClient } from "@/hooks/config/useAppConfig";
import type { Access } from "@/lib/access/types";
import { downloadCsv } from "@/lib/csv/downloadCsv";
import { tabulateCheckIns } from "@/lib/exports/checkIns";
import { tabulateGuests } from "@/lib/exports/guests";
import { listReplaced } from "@/lib/exports/indexer";
import { type Roster, tabulateMembers } from "@/lib/exports/members";
import { type PaymentSources, tabulatePayments } from "@/lib/exports/payments";
import { askGate } from "@/lib/http/api";
import { fetchIndex } from "@/lib/indexer/client";
import { waitForIndexer } from "@/lib/indexer/wait";
import { getCurrency } from "@/lib/money/currency";

interface ExportButtonProps {
  access: Access;
  of: "members" | "guests" | "payments" | "check-ins";
}

/** Saves every row as CSV, whatever page or filter is on screen. A failure saves no part of it. */
export function ExportButton({ access, of }: ExportButtonProps): ReactNode {
  const client = useChainClient();
  const { deployment, knownTokens: known } = useAppConfig();
  const name = useAccessName(access);
  const sources: PaymentSources = {
    fetchPage: fetchIndex,
    getCurrency: (address) => getCurrency(client, { address, known }),
  };
  const { buyer } = useJobWords();
  const title = of === "members" || of === "guests" ? `${buyer}s` : of;
  const [lacksHistory, setLacksHistory] = useState(false);
  // Who is in now is on the chain, and can be saved while the indexer is down.
  async function readRoster(): Promise<Roster> {
    const replaced = await listReplaced(client, access.id).catch(() => undefined);
    setLacksHistory(!replaced);
    return { contracts: deployment.contracts, access, replaced };
  }
  const tabulate = {
    members: async () => tabulateMembers(client, await readRoster()),
    guests: async () =>
      tabulateGuests(client, await readRoster(), (accounts) =>
        askGate(`access/${access.id}/guests`, "POST", { accounts }),
      ),
    payments: () => waitForIndexer(client).then(() => tabulatePayments(sources, access.id)),
    "check-ins": () => tabulateCheckIns((path) => askGate(path), access),
  };
  const { mutate, isPending, isSuccess, error } = useMutation({
    networkMode: "always",
    async mutationFn() {
      const { header, rows } = await tabulate[of]();
      await downloadCsv(`${title} ${name}`, header, rows);
    },
  });

  return (
    <>
      <Button variant="secondary" size="sm" busy={isPending} onClick={() => mutate()}>
        {!isPending && <Download aria-hidden className="size-4" />}
        Export {title}
      </Button>
      {isSuccess && lacksHistory && (
        <div className="w-full">
          <Notice tone="warn">
            Earlier purchases can&apos;t be read just now, so the file may lack those of people who
            bought again.
          </Notice>
        </div>
      )}
      {error && (
        <div className="w-full">
          <QueryError error={error} />
        </div>
      )}
    </>
  );
}
