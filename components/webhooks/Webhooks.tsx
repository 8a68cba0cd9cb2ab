"use client";

import { useState, type ReactNode } from "react";

import { GateState } from "@/components/session/GateState";
import { Badge } from "@/components/ui/Badge";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { ConfirmButton } from "@/components/ui/ConfirmButton";
import { CopyField } from "@/components/ui/CopyField";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";
import { Table, type Column } from "@/components/ui/Table";
import { TextField } from "@/components/ui/TextField";
import { Time } from "@/components/ui/Time";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { askGate } from "@/lib/http/api";
import { LOG_PAGE_SIZE } from "@/lib/webhooks/limits";
import type { Delivery, Webhook } from "@/lib/webhooks/schemas";

type ListPath = `access/${bigint}/webhooks`;

const TONES = { pending: "warn", delivered: "good", failed: "bad" } as const;
const STATUS_WORDS = { pending: "Waiting", delivered: "Delivered", failed: "Given up" };

/** Nothing until the holder has signed in. */
export function Webhooks({ accessId }: { accessId: bigint }): ReactNode {
  return useIsSignedIn() && <WebhookList path={`access/${accessId}/webhooks`} />;
}

function WebhookList({ path }: { path: ListPath }): ReactNode {
  return (
    <GateState query={useGateRead(path)}>
      {({ items }) => (
        <>
          <NewWebhook path={path} />
          {items.map((webhook) => (
            <WebhookLog key={webhook.id} listPath={path} webhook={webhook} />
          ))}
        </>
      )}
    </GateState>
  );
}

function NewWebhook({ path }: { path: ListPath }): ReactNode {
  const [url, setUrl] = useState("");
  const add = useGateWrite<void, { secret: string }>(() => askGate(path, "POST", { url }), path);
  return (
    <Card
      title="Tell your own server"
      description="It gets a signed request when someone joins, renews, leaves, pays or disputes. Failures are retried for a day."
    >
      <form
        className="space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          add.mutate(undefined, { onSuccess: () => setUrl("") });
        }}
      >
        <TextField
          label="URL"
          inputMode="url"
          placeholder="https://example.org/latchkey"
          value={url}
          error={add.error?.message}
          onChange={setUrl}
        />
        <Button type="submit" busy={add.isPending} disabled={url.trim() === ""}>
          Add webhook
        </Button>
      </form>
      {add.data && (
        <div className="space-y-3">
          <Notice tone="good" title="Copy its secret now">
            It is shown only once. Give it to a Standard Webhooks library to check each request.
          </Notice>
          <CopyField label="Signing secret" text={add.data.secret} />
        </div>
      )}
    </Card>
  );
}

function WebhookLog({ listPath, webhook }: { listPath: ListPath; webhook: Webhook }): ReactNode {
  const path = `${listPath}/${webhook.id}` as const;
  const [page, setPage] = useState(0);
  const pagePath = `${path}?page=${page + 1}` as const;
  const log = useGateRead(pagePath);
  const remove = useGateWrite<void, unknown>(() => askGate(path, "DELETE"), listPath);
  const resend = useGateWrite((id: string) => askGate(path, "POST", { resend: id }), pagePath);

  const columns: Column<Delivery>[] = [
    { header: "Event", cell: ({ event }) => event.type },
    {
      header: "When",
      cell: ({ event }) => <Time value={BigInt(Date.parse(event.timestamp) / 1_000)} />,
    },
    {
      header: "Result",
      cell: ({ status, result, tries }) => (
        <>
          <Badge tone={TONES[status]}>{STATUS_WORDS[status]}</Badge>
          {result && (
            <span className="block text-[13px] text-muted">
              {tries > 1 ? `Try ${tries}: ${result}` : result}
            </span>
          )}
        </>
      ),
    },
    {
      header: "Resend",
      hideHeader: true,
      align: "right",
      cell: ({ id }) => (
        <Button
          variant="secondary"
          size="sm"
          busy={resend.isPending && resend.variables === id}
          onClick={() => resend.mutate(id)}
        >
          Resend
        </Button>
      ),
    },
  ];

  return (
    <Card
      flush
      title={<span className="break-all">{webhook.url}</span>}
      action={
        <ConfirmButton
          label="Remove"
          variant="secondary"
          size="sm"
          description="It gets no more events, and its log is deleted."
          confirm="Remove the webhook"
          action={remove}
        />
      }
    >
      {resend.error && <Notice tone="bad">{resend.error.message}</Notice>}
      <GateState query={log}>
        {({ items }) =>
          items.length > 0 ? (
            <Table label="Log" columns={columns} rows={items} rowKey={({ id }) => id} />
          ) : (
            <p className="p-4 text-sm text-muted sm:px-6">No events yet.</p>
          )
        }
      </GateState>
      <div className="border-t p-4 empty:hidden sm:px-6">
        <Pager
          page={page}
          pageSize={LOG_PAGE_SIZE}
          hasNext={log.data?.hasNext}
          onChange={setPage}
        />
      </div>
    </Card>
  );
}
