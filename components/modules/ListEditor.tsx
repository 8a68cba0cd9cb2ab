"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { AddressImport } from "@/components/addresses/AddressImport";
import { Card } from "@/components/ui/Card";
import { Tabs } from "@/components/ui/Tabs";
import { addToList, areOnList, LIST_BATCH_SIZE, removeFromList } from "@/lib/modules";

const EDITS = {
  add: {
    verb: "Add",
    write: addToList,
    isListed: true,
    skippedAs: "already on the list",
    doneMessage: "The addresses are on the list",
  },
  remove: {
    verb: "Remove",
    write: removeFromList,
    isListed: false,
    skippedAs: "not on the list",
    doneMessage: "The addresses are off the list",
  },
};

const TABS = [
  { value: "add", label: "Add" },
  { value: "remove", label: "Remove" },
] as const;

/** Adds or removes addresses in bulk. */
export function ListEditor({ address }: { address: Address }): ReactNode {
  const [edit, setEdit] = useState<keyof typeof EDITS>("add");
  const { write, isListed, ...words } = EDITS[edit];
  return (
    <Card
      title="Edit the list"
      description="Changes decide who gets in from now on. Nobody is thrown out."
    >
      <Tabs label="What to do" tabs={TABS} value={edit} onChange={setEdit}>
        <AddressImport
          key={edit}
          {...words}
          id={`${edit}-${address}`}
          batchSize={LIST_BATCH_SIZE}
          toCall={(accounts) => write({ address, accounts })}
          findDone={async (client, accounts) =>
            (await areOnList(client, { address, accounts })).map((found) => found === isListed)
          }
        />
      </Tabs>
    </Card>
  );
}
