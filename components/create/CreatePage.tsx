"use client";

import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";

import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { useLaterRoles } from "@/hooks/create/useLaterRoles";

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
      {later.accessId !== undefined && (
        <RemainingRoles accessId={later.accessId} roles={later.roles} onFinish={finish} />
      )}
      {later.accessId === undefined &&
        (isDone ? <Loading /> : <CreateForm onCreated={setCreatedId} />)}
    </>
  );
}
