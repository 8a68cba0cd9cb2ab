import { partName } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import { MAX_CHECK_IN_PAGE_SIZE } from "@/lib/door/door";
import type { CheckIn, CheckInPage } from "@/lib/door/schemas";
import { timeCell, type Table } from "@/lib/csv/table";

const HEADER = ["Time (UTC)", "Account", "Visit", "Role id", "Role", "Let in by", "Staff name"];

/** Every time that the door said yes, oldest first. `ask` reads a path under `/api`. */
export async function tabulateCheckIns(
  ask: (path: `access/${bigint}/check-ins?${string}`) => Promise<CheckInPage>,
  access: Pick<Access, "id" | "roles">,
): Promise<Table> {
  const path = `access/${access.id}/check-ins?pageSize=${MAX_CHECK_IN_PAGE_SIZE}` as const;
  const checkIns: CheckIn[] = [];
  for (let hasNext = true; hasNext;) {
    const last = checkIns.at(-1);
    const page = await ask(last ? `${path}&before=${last.id}` : path);
    checkIns.push(...page.items);
    hasNext = page.hasNext;
  }

  const names = new Map<number | null, string>(
    access.roles.map(({ id, name }) => [id, partName(name)]),
  );
  const rows = checkIns
    .reverse()
    .map(({ at, account, visit, role, doorkeeper, doorkeeperName }) => [
      ...[timeCell(BigInt(at)), account, visit],
      ...[role, names.get(role), doorkeeper, doorkeeperName],
    ]);
  return { header: HEADER, rows };
}
