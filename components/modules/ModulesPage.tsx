"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";

import { ModuleDirectory } from "@/components/modules/ModuleDirectory";
import { Button } from "@/components/ui/Button";
import { Dialog } from "@/components/ui/Dialog";
import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";

const NewList = dynamic(() => import("@/components/modules/NewList").then((file) => file.NewList), {
  loading: () => <Loading />,
});
const NewRates = dynamic(
  () => import("@/components/modules/NewRates").then((file) => file.NewRates),
  { loading: () => <Loading /> },
);

export function ModulesPage(): ReactNode {
  const [creating, setCreating] = useState<"list" | "rates">();
  const close = (): void => setCreating(undefined);
  const plus = <Plus aria-hidden className="size-4" />;
  return (
    <>
      <PageHeader
        title="Modules"
        description="Address lists decide who gets in. Rates add taxes, royalties and other fees to payments. Make one once, and attach it wherever you need it."
        action={
          <>
            <Button onClick={() => setCreating("list")}>{plus}New list</Button>
            <Button variant="secondary" onClick={() => setCreating("rates")}>
              {plus}New rates
            </Button>
          </>
        }
      />
      <ModuleDirectory />
      <Dialog
        open={creating === "list"}
        onClose={close}
        title="New address list"
        description="You add the addresses next."
      >
        <NewList />
      </Dialog>
      <Dialog
        wide
        open={creating === "rates"}
        onClose={close}
        title="New rates"
        description="They apply to each access that you attach them to."
      >
        <NewRates />
      </Dialog>
    </>
  );
}
