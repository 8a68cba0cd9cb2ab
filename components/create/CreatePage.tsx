"use client";

import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";

import { Notice } from "@/components/ui/Notice";
import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { useWallet } from "@/hooks/chain/useWallet";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useLaterRoles } from "@/hooks/create/useLaterRoles";
import { isSeller } from "@/lib/policy/policy";

// The draft is in the browser, so a form drawn by the server would be the wrong one.
const CreateForm = dynamic(
  async () => (await import("@/components/create/CreateForm")).CreateForm,
  { ssr: false, loading: () => <Loading rows={6} /> },
);
const RemainingRoles = dynamic(
  async () => (await import("@/components/create/RemainingRoles")).RemainingRoles,
  { loading: () => <Loading /> },
);

export function CreatePage(): ReactNode {
  const router = useRouter();
  const mayNotSell = !isSeller(useAppConfig(), useWallet().account);
  const [later, , clearLater] = useLaterRoles();
  const [createdId, setCreatedId] = useState<bigint>();
  const isDone = createdId !== undefined && later.accessId === undefined;

  useEffect(() => {
    if (isDone) router.push(`/access/${createdId}/manage`);
  }, [isDone, createdId, router]);

  function finish(): void {
    setCreatedId(later.accessId);
    clearLater();
  }

  return (
    <>
      <PageHeader
        title="New access"
        description="Set your terms, and get a link to share. Your draft is kept in this browser as you type."
      />
      {mayNotSell && (
        <Notice tone="warn" title="This site serves only its own sellers" className="mb-6">
          What any other account creates is on the chain, and is not shown here.
        </Notice>
      )}
      {later.accessId !== undefined && (
        <RemainingRoles accessId={later.accessId} roles={later.roles} onFinish={finish} />
      )}
      {later.accessId === undefined &&
        (isDone ? <Loading /> : <CreateForm onCreated={setCreatedId} />)}
    </>
  );
}
