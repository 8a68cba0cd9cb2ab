import { index, onchainTable, primaryKey } from "ponder";

import type { ModuleHostKind, ModuleSummary } from "@/lib/modules/types";

/** The factory's lists and rates. A list's addresses are read from the chain, and are not kept here. */
export const ownedModule = onchainTable(
  "owned_module",
  (t) => ({
    address: t.hex().primaryKey(),
    kind: t.text().$type<ModuleSummary["kind"]>().notNull(),
    name: t.text().notNull(),
    words: t.text().notNull(),
    isInclusive: t.boolean().notNull(),
    size: t.integer().notNull(),
    owner: t.hex().notNull(),
    pendingOwner: t.hex().notNull(),
    createdOrder: t.bigint().notNull(),
  }),
  (table) => ({
    byOwner: index().on(table.owner),
    byPendingOwner: index().on(table.pendingOwner),
    byAge: index().on(table.createdOrder),
  }),
);

/** Where any module, custom ones included, is attached now. */
export const moduleAttachment = onchainTable(
  "module_attachment",
  (t) => ({
    host: t.hex().notNull(),
    hostId: t.bigint().notNull(),
    moduleId: t.bigint().notNull(),
    hostKind: t.text().$type<ModuleHostKind>().notNull(),
    module: t.hex().notNull(),
    isMutable: t.boolean().notNull(),
    attachedOrder: t.bigint().notNull(),
  }),
  (table) => ({
    key: primaryKey({ columns: [table.host, table.hostId, table.moduleId] }),
    byModule: index().on(table.module, table.attachedOrder),
  }),
);
