"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";

import { PoolList } from "@/components/staking/browse/PoolList";
import { Button } from "@/components/ui/Button";
import { Dialog } from "@/components/ui/Dialog";
import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { TextField } from "@/components/ui/TextField";
import { useDebounced } from "@/hooks/browser/useDebounced";
import { useRemembered } from "@/hooks/browser/useRemembered";

const CreatePoolForm = dynamic(
  async () => (await import("@/components/staking/browse/CreatePoolForm")).CreatePoolForm,
  { loading: () => <Loading /> },
);

export function PoolsPage(): ReactNode {
  const [text, setText] = useRemembered<string>("poolSearch", "");
  const [isCreating, setCreating] = useState(false);
  const search = useDebounced(text.trim());

  return (
    <>
      <PageHeader
        title="Pools"
        description="Stake NFTs and earn a reward every second. Only you can take them out again."
        action={
          <Button onClick={() => setCreating(true)}>
            <Plus aria-hidden className="size-4" />
            New pool
          </Button>
        }
      />
      <div className="space-y-6">
        <TextField
          label="Search pools"
          hideLabel
          type="search"
          placeholder="Search by name or collection address"
          maxLength={200}
          className="max-w-md"
          value={text}
          onChange={setText}
        />
        <PoolList key={search} search={search} />
      </div>
      <Dialog
        wide
        open={isCreating}
        onClose={() => setCreating(false)}
        title="New pool"
        description="You own it, and fund it once it exists. Its name, reward and minimum time never change."
      >
        <CreatePoolForm />
      </Dialog>
    </>
  );
}
