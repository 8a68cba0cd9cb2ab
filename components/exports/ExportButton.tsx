"use client";

import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { QueryError } from "@/components/ui/QueryError";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useAppConfig, useChainClient } from "@/hooks/config/useAppConfig";
import type { Access } from "@/lib/access/types";
import { downloadCsv } from "@/lib/csv/downloadCsv";
import { tabulateCheckIns } from "@/lib/exports/checkIns";
import { tabulateGuests } from "@/lib/exports/guests";
import { waitForIndexer } from "@/lib/exports/indexer";
import { tabulateMembers } from "@/lib/exports/members";
import { tabulatePayments, type PaymentSources } from "@/lib/exports/payments";
import { askGate } from "@/lib/http/api";
import { fetchIndex } from "@/lib/indexer/client";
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
  const tabulate = {
    members: () => tabulateMembers(client, { contracts: deployment.contracts, access }),
    guests: () =>
      tabulateGuests(client, { contracts: deployment.contracts, access }, (accounts) =>
        askGate(`access/${access.id}/guests`, "POST", { accounts }),
      ),
    payments: () => waitForIndexer(client).then(() => tabulatePayments(sources, access.id)),
    "check-ins": () => tabulateCheckIns((path) => askGate(path), access),
  };
  const { mutate, isPending, error } = useMutation({
    networkMode: "always",
    async mutationFn() {
      const { header, rows } = await tabulate[of]();
      await downloadCsv(`${of} ${name}`, header, rows);
    },
  });

  return (
    <>
      <Button variant="secondary" size="sm" busy={isPending} onClick={() => mutate()}>
        {!isPending && <Download aria-hidden className="size-4" />}
        Export {of}
      </Button>
      {error && (
        <div className="w-full">
          <QueryError error={error} />
        </div>
      )}
    </>
  );
}
