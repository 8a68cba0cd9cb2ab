import { index, onchainTable, primaryKey } from "ponder";

import type { Line } from "@/lib/access/lines";
import type { RoleOptions } from "@/lib/access/options";
import type { ActivityKind } from "@/lib/access/rows";
import type { AccessSettings, ConnectionStatus } from "@/lib/access/types";
import type { AsJson } from "@/lib/indexer/page";
import type { Season } from "@/lib/sales/calendar";
import type { ModelName } from "@/lib/trust/models";
import type { RawTerms, Turn } from "@/lib/trust/types";

export const access = onchainTable(
  "access",
  (t) => ({
    id: t.bigint().primaryKey(),
    /** The zero address once it is unwrapped. */
    holder: t.hex().notNull(),
    name: t.text(),
    /** The name and the description, as a search looks through them. */
    words: t.text().notNull().default(""),
    uri: t.text().notNull().default(""),
    settings: t.jsonb().$type<AccessSettings>(),
    /** Whether its sales are open. With `isUnlisted`, which is its holder's wish, this decides where it shows. */
    isListed: t.boolean().notNull().default(false),
    isUnlisted: t.boolean().notNull().default(false),
    connections: t.integer().notNull().default(0),
    requests: t.integer().notNull().default(0),
    collection: t.hex(),
    tokenId: t.bigint(),
    createdAt: t.bigint().notNull(),
  }),
  (table) => ({ byHolder: index().on(table.holder), bySize: index().on(table.connections) }),
);

export const accessRole = onchainTable(
  "access_role",
  (t) => ({
    accessId: t.bigint().notNull(),
    role: t.integer().notNull(),
    name: t.text().notNull(),
    invitationOnly: t.boolean().notNull(),
    version: t.integer().notNull().default(0),
    isRetired: t.boolean().notNull().default(false),
    /** With `endsAt`, its event's newest date. 0 if it has none. */
    startsAt: t.bigint().notNull().default(0n),
    endsAt: t.bigint().notNull().default(0n),
    /** The version that last moved that date. */
    movedIn: t.integer().notNull().default(0),
    isCancelled: t.boolean().notNull().default(false),
    seasons: t.jsonb().$type<AsJson<Season>[]>(),
  }),
  (table) => ({ key: primaryKey({ columns: [table.accessId, table.role] }) }),
);

/** Every version of every role's terms, since connections keep the one that they pinned. */
export const accessTerms = onchainTable(
  "access_terms",
  (t) => ({
    accessId: t.bigint().notNull(),
    role: t.integer().notNull(),
    version: t.integer().notNull(),
    model: t.text().$type<ModelName>().notNull(),
    job: t.text().notNull(),
    terms: t.jsonb().$type<AsJson<RawTerms>>().notNull(),
    currency: t.hex().notNull(),
    agent: t.hex(),
    rate: t.bigint().notNull(),
    duration: t.bigint().notNull(),
    proofCount: t.integer().notNull(),
    options: t.jsonb().$type<RoleOptions>(),
  }),
  (table) => ({
    key: primaryKey({ columns: [table.accessId, table.role, table.version] }),
    byAgent: index().on(table.agent),
  }),
);

/** Every request and sale. The chain uses a number again, and the row that had it then stays. */
export const accessConnection = onchainTable(
  "access_connection",
  (t) => ({
    accessId: t.bigint().notNull(),
    account: t.hex().notNull(),
    number: t.integer().notNull(),
    quantity: t.integer().notNull(),
    /** 0 while it has its number, and then the `began` of the one that took it. */
    replacedBy: t.bigint().notNull(),
    /** The event that began it, which is its id. */
    began: t.bigint().notNull(),
    status: t.text().$type<ConnectionStatus>().notNull(),
    /** 0 between `Connected` and the `Joined` that follows it. */
    role: t.integer().notNull(),
    version: t.integer().notNull(),
    currency: t.hex().notNull(),
    agent: t.hex(),
    /** Its terms with its sale applied. Null in a role without options. */
    soldTerms: t.jsonb().$type<AsJson<RawTerms>>(),
    /** Its sale's, or 0. */
    serial: t.doublePrecision().notNull(),
    firstSeat: t.integer().notNull(),
    isDated: t.boolean().notNull(),
    isInvited: t.boolean().notNull(),
    /** It has used an invitation while its role was invitation-only. */
    passedClosedRole: t.boolean().notNull(),
    start: t.bigint().notNull(),
    end: t.bigint().notNull(),
    /** How many more times its standing order may be carried out. */
    orderPeriods: t.integer().notNull(),
    /** Up to when a stream is settled. Null for the other models. */
    settledTo: t.bigint(),
    paid: t.bigint().notNull(),
    held: t.bigint().notNull(),
    cover: t.bigint().notNull(),
    phase: t.text().$type<Turn["phase"]>().notNull(),
    /** With `clock`, `step` and `data`, from `PhaseChanged`. Null for a model that sends none. */
    modelPhase: t.integer(),
    clock: t.bigint().notNull(),
    step: t.integer().notNull(),
    data: t.bigint().notNull(),
    waitsOnMember: t.boolean().notNull(),
    waitsOnHolder: t.boolean().notNull(),
    waitsOnAgent: t.boolean().notNull(),
    opensAt: t.bigint().notNull(),
    deadline: t.bigint(),
    /** The activity row of an offer whose amount the next event brings. */
    pendingOffer: t.bigint(),
    /** The activity row of a join, whose quantity `SaleUpdated` may bring. */
    pendingJoin: t.bigint(),
    updatedAt: t.bigint().notNull(),
  }),
  (table) => ({
    key: primaryKey({ columns: [table.accessId, table.account, table.number, table.replacedBy] }),
    newest: index().on(table.accessId, table.began),
    byStatus: index().on(table.accessId, table.status, table.began),
    byEnd: index().on(table.accessId, table.status, table.end),
    bySettling: index().on(table.accessId, table.status, table.settledTo),
    byDeadline: index().on(table.deadline),
    byAccount: index().on(table.account),
    byAgent: index().on(table.agent),
  }),
);

/** Running totals of the open streams on each version of a role. */
export const accessStreams = onchainTable(
  "access_streams",
  (t) => ({
    accessId: t.bigint().notNull(),
    role: t.integer().notNull(),
    version: t.integer().notNull(),
    count: t.integer().notNull(),
    seats: t.integer().notNull(),
    /** Each stream counts once for each of its seats. */
    settledToSum: t.bigint().notNull(),
  }),
  (table) => ({ key: primaryKey({ columns: [table.accessId, table.role, table.version] }) }),
);

export const accessInvitation = onchainTable(
  "access_invitation",
  (t) => ({
    accessId: t.bigint().notNull(),
    account: t.hex().notNull(),
    roles: t.integer().array().notNull(),
    time: t.bigint().notNull(),
  }),
  (table) => ({
    key: primaryKey({ columns: [table.accessId, table.account] }),
    byAccount: index().on(table.account),
  }),
);

export const accessActivity = onchainTable(
  "access_activity",
  (t) => ({
    id: t.bigint().primaryKey(),
    accessId: t.bigint().notNull(),
    kind: t.text().$type<ActivityKind>().notNull(),
    account: t.hex(),
    number: t.integer(),
    quantity: t.integer(),
    status: t.text().$type<ConnectionStatus>(),
    role: t.integer(),
    step: t.integer(),
    currency: t.hex(),
    paid: t.bigint().notNull(),
    lines: t.jsonb().$type<AsJson<Line>[]>(),
    earned: t.bigint().notNull(),
    returned: t.bigint().notNull(),
    amount: t.bigint().notNull(),
    recipient: t.hex(),
    holder: t.hex().notNull(),
    accessName: t.text(),
    roleName: t.text(),
    start: t.bigint(),
    end: t.bigint(),
    sender: t.hex().notNull(),
    time: t.bigint().notNull(),
    transactionHash: t.hex().notNull(),
  }),
  (table) => ({
    byAccess: index().on(table.accessId, table.id),
    byAccount: index().on(table.accessId, table.account, table.id),
    byHolder: index().on(table.holder, table.id),
  }),
);

/** Settled and not withdrawn. */
export const accessEarnings = onchainTable(
  "access_earnings",
  (t) => ({
    accessId: t.bigint().notNull(),
    currency: t.hex().notNull(),
    amount: t.bigint().notNull(),
    withdrawn: t.bigint().notNull().default(0n),
  }),
  (table) => ({ key: primaryKey({ columns: [table.accessId, table.currency] }) }),
);

export const accessIncome = onchainTable(
  "access_income",
  (t) => ({
    accessId: t.bigint().notNull(),
    currency: t.hex().notNull(),
    day: t.bigint().notNull(),
    amount: t.bigint().notNull(),
  }),
  (table) => ({ key: primaryKey({ columns: [table.accessId, table.day, table.currency] }) }),
);

export const accountBalance = onchainTable(
  "account_balance",
  (t) => ({
    account: t.hex().notNull(),
    currency: t.hex().notNull(),
    credit: t.bigint().notNull(),
    hasBonded: t.boolean().notNull().default(false),
  }),
  (table) => ({ key: primaryKey({ columns: [table.account, table.currency] }) }),
);
