import type { Account, FindAccount, KoaContextWithOIDC } from "oidc-provider";
import { type Address, getAddress } from "viem";

import { getBareAccess } from "@/lib/access/access";
import { partName } from "@/lib/access/names";
import { getStanding } from "@/lib/guard/check";
import { serves } from "@/lib/policy/policy";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import { fromChain } from "@/server/http/refusal";
import { getPolicy } from "@/server/policy/policy";
import { findAgreement, findShareable } from "@/server/signin/agreements";
import { findApp, type StoredApp } from "@/server/signin/apps";
import { readNow, readStanding } from "@/server/visitors/standing";

// What an app is told of a member. The chain is asked each time, and an outage is never an answer.

/** No token lasts longer. */
const TOKEN_SECONDS = 300;

export interface Member extends Account {
  groups: string[];
  /** For which a token may be issued now. */
  seconds: number;
}

/** Whether an app lets an account in now. It is the check route's own reading. */
export async function admits(app: StoredApp, account: Address): Promise<boolean> {
  const { contracts } = getDeployment();
  const roles = app.roles.length > 0 ? app.roles : undefined;
  const { check, holder } = await fromChain(
    getStanding(getChainClient(), { contracts, accessId: app.accessId, account, roles }),
  );
  return check.connected && holder === app.holder && serves(await getPolicy(), app);
}

/** Undefined for an account that the app may not let in, which the provider turns into the standard's own error. */
export async function findMember(
  context: KoaContextWithOIDC,
  sub: string,
  token: Parameters<FindAccount>[2],
): Promise<Member | undefined> {
  const [account, clientId = ""] = [getAddress(sub), context.oidc.client?.clientId];
  const [app, sharing] = await fromDatabase((db) =>
    Promise.all([findApp(db, clientId), findAgreement(db, { account, clientId })]),
  );
  if (!app || !sharing || !(await admits(app, account))) return undefined;
  // `userinfo` takes the roles' names from its token, which is minutes old at most.
  const { groups, seconds } =
    token?.kind === "AccessToken"
      ? { groups: token.extra?.groups as string[], seconds: 0 }
      : await readRoles(app, account);
  return {
    accountId: sub,
    groups,
    seconds,
    async claims() {
      const { name, email } = await fromDatabase((db) => findShareable(db, app, account));
      return {
        sub,
        preferred_username: sub,
        groups,
        ...(sharing.sharesName && name && { name }),
        ...(sharing.sharesEmail && email && { email, email_verified: true }),
      };
    },
  };
}

async function readRoles(
  { accessId }: StoredApp,
  account: Address,
): Promise<Pick<Member, "groups" | "seconds">> {
  const [{ holdings }, access, latest] = await Promise.all([
    readStanding(accessId, account, { readsAll: true }),
    fromChain(getBareAccess(getChainClient(), { ...getDeployment(), accessId })),
    readNow(),
  ]);
  const held = holdings.filter((holding) => holding.admits);
  const now = Math.max(Number(latest), Date.now() / 1_000);
  return {
    groups: (access?.roles ?? [])
      .filter(({ id }) => held.some(({ role }) => role === id))
      .map(({ name }) => partName(name)),
    seconds: Math.max(1, Math.floor(Math.min(TOKEN_SECONDS, ...held.map(({ end }) => end - now)))),
  };
}
