// All that the server holds about an account, in one list, so that downloading and erasing agree.

import { type Column, eq, getTableColumns, type SQL } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Database } from "@/server/db/open";
import { visits } from "@/server/door/tables";
import { invitations, waitingJoins } from "@/server/invitations/tables";
import { findListener, hashEmail } from "@/server/notices/listeners";
import { heldNotices, listeners, recipients } from "@/server/notices/tables";
import { people, profiles, searchWords } from "@/server/people/tables";
import { answers, earlierAnswers } from "@/server/questions/tables";
import { receipts } from "@/server/receipts/tables";
import { agreements, providerRecords } from "@/server/signin/tables";
import { helpers } from "@/server/team/tables";
import { messages } from "@/server/threads/tables";

interface Held {
  table: PgTable;
  isOf: (account: Address, inbox: string) => SQL | undefined;
  /** Columns that the download leaves out: secrets, and what is about someone else. */
  hidden?: string[];
  /** Erasing deletes the rows, unless it sets these, or nothing. */
  erasing?: Record<string, unknown> | "keeps";
}

const own = (table: PgTable & { account: Column }, rest?: Partial<Held>): Held => ({
  table,
  isOf: (account) => eq(table.account, account),
  ...rest,
});

const HELD: Record<string, Held> = {
  profile: own(profiles),
  notices: own(listeners, { hidden: ["unsubscribeToken", "confirmToken", "feedToken"] }),
  waitingNotices: own(heldNotices),
  contacts: own(people),
  answers: own(answers),
  earlierAnswers: own(earlierAnswers),
  searchWords: own(searchWords),
  waitingJoins: own(waitingJoins, { hidden: ["data"] }),
  teams: own(helpers),
  apps: own(agreements),
  appTokens: own(providerRecords, { hidden: ["hash", "payload", "grantId"] }),
  invitations: {
    table: invitations,
    isOf: (_, inbox) => eq(invitations.inbox, inbox),
    hidden: ["secret"],
  },
  // Only a hash, without which a new import would mail the address again.
  mailingLists: {
    table: recipients,
    isOf: (_, inbox) => eq(recipients.inbox, inbox),
    hidden: ["token"],
    erasing: "keeps",
  },
  // They name only the account, and without them a used ticket would be good again.
  visits: own(visits, { hidden: ["doorkeeperName"], erasing: "keeps" }),
  admitted: {
    table: visits,
    isOf: (account) => eq(visits.doorkeeper, account),
    hidden: ["account"],
    erasing: { doorkeeperName: "" },
  },
  receiptsAsBuyer: {
    table: receipts,
    isOf: (account) => eq(receipts.buyer, account),
    erasing: { buyerDetails: null },
  },
  receiptsAsSeller: {
    table: receipts,
    isOf: (account) => eq(receipts.seller, account),
    hidden: ["buyerDetails"],
    erasing: { sellerDetails: null },
  },
  // `eraseMessages` sees to these.
  messages: { table: messages, isOf: (account) => eq(messages.author, account), erasing: "keeps" },
};

/** Only a confirmed address shows that what is kept under it is the account's. */
async function findInbox(db: Database, account: Address): Promise<string> {
  const email = (await findListener(db, account))?.email;
  return email ? hashEmail(email) : "";
}

export async function gatherData(
  db: Database,
  account: Address,
): Promise<Record<string, object[]>> {
  const inbox = await findInbox(db, account);
  const data: Record<string, object[]> = {};
  for (const [name, { table, isOf, hidden = [] }] of Object.entries(HELD)) {
    const shown = Object.entries(getTableColumns(table)).filter(
      ([column]) => !hidden.includes(column),
    );
    data[name] = await db.select(Object.fromEntries(shown)).from(table).where(isOf(account, inbox));
  }
  return data;
}

export function eraseData(db: Database, account: Address): Promise<void> {
  return db.transaction(async (tx) => {
    const inbox = await findInbox(tx, account);
    for (const { table, isOf, erasing } of Object.values(HELD)) {
      if (erasing === "keeps") continue;
      await (erasing ? tx.update(table).set(erasing) : tx.delete(table)).where(
        isOf(account, inbox),
      );
    }
  });
}
