"use client";

import type { Address } from "viem";

import { connectionNeed, isEnding, taskNeed } from "@/components/me/needs";
import { useAwaitedRoles } from "@/hooks/access/useAwaitedRoles";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useIndex } from "@/hooks/indexer/useIndex";
import { useNeedsYou, type Need, type NeedsReport } from "@/hooks/ui/useNeedsYou";
import { accessTitle } from "@/lib/access/names";
import type { AccessRow, ConnectionRow, RoleRow, TaskRow } from "@/lib/access/rows";
import { getChainHead } from "@/lib/chain/time";
import { readState } from "@/lib/connections/read";
import type { AsJson, Page } from "@/lib/indexer/page";
import { formatCount } from "@/lib/text/format";

/** The most urgent tasks. The next ones move up as these are done. */
const TASKS_SHOWN = 20;
const MANY = { pageSize: 100 };

/** Reports what waits on the account as a member, a holder or a third party. It draws nothing. */
export function AccessNeeds({ account }: { account: Address }): null {
  const { contracts } = useDeployment();
  const now = useSteppedTime();
  const base = `accounts/${account}`;
  const tasks = useIndex<Page<AsJson<TaskRow>>>(
    now !== undefined && `${base}/tasks`,
    { now, pageSize: TASKS_SHOWN },
    { keepPrevious: true },
  );
  const connections = useIndex<Page<AsJson<ConnectionRow>>>(`${base}/connections`, MANY);
  const held = useIndex<Page<AsJson<AccessRow>>>("accesses", { holder: account, ...MANY });
  const roles = useIndex<Page<AsJson<RoleRow>>>(`${base}/roles`, MANY);
  const offers = useAwaitedRoles(account, roles.data?.items);
  const awaited = offers.data;
  const ending = now
    ? connections.data?.items.filter((row) => isEnding(row, { account, contracts, now }))
    : undefined;
  const states = useChainRead(
    ["ending", account, ending?.map(({ accessId, number }) => [accessId, number])],
    ending &&
      (async (client) => {
        const { now } = await getChainHead(client);
        return Promise.all(
          ending.map(({ accessId, number }) =>
            readState(client, { contracts, accessId: BigInt(accessId), account, number, now }),
          ),
        );
      }),
  );

  let report: NeedsReport = "loading";
  const sources = [tasks, connections, held, roles, offers, states];
  if (sources.some((source) => source.errorUpdatedAt > source.dataUpdatedAt)) {
    report = "unavailable";
  } else if (
    now &&
    tasks.data &&
    connections.data &&
    held.data &&
    ending &&
    states.data &&
    awaited !== undefined
  ) {
    const reader = { account, contracts, now };
    const needs: (Need | false | undefined)[] = [
      ...tasks.data.items.map((row) => taskNeed(row, reader)),
      ...connections.data.items.map((row) =>
        connectionNeed(row, now, states.data[ending.indexOf(row)]?.state),
      ),
      ...held.data.items.map(
        ({ id, name, requests }) =>
          requests > 0 && {
            title: `Answer ${formatCount(requests, "request")} to join`,
            detail: accessTitle(id, name),
            href: `/access/${id}/manage?tab=requests`,
            action: "Review",
          },
      ),
      awaited > 0 && {
        title: `Decide whether to operate ${formatCount(awaited, "role")}`,
        detail: "Nobody can join until you accept the terms.",
        href: "/desk",
        action: "Review",
      },
    ];
    report = needs.filter((need) => need !== false && need !== undefined);
  }
  useNeedsYou(report);
  return null;
}
