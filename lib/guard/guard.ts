import { isAddress, type Address, type Chain, type Client, type Transport } from "viem";
import { getChainId } from "viem/actions";

import { describeCause } from "@/lib/chain/describeCause";
import { getStanding } from "@/lib/guard/check";
import { verifyPass } from "@/lib/guard/pass";
import { refuse } from "@/lib/guard/refusals";

export interface GuardOptions {
  contracts: { AccessRegistry: Address };
  accessId: bigint;
  /** Where callers reach this server, such as `https://api.example`. Never take it from a request. */
  origin: string;
  /** The roles that may come in. Without it, any role may. */
  roles?: readonly number[];
  /** Told why a request got a 503, which may quote the RPC's key. By default it is logged, without. */
  onError?: (error: unknown) => void;
}

/** A caller who has proved their account, and is connected now. */
export interface Member {
  account: Address;
  role: number;
  /** When the connection ends if nobody acts, in Unix seconds, or null for never. */
  until: number | null;
}

export interface Guard {
  /** The member who sent a request, or else the response that refuses it. For middleware. */
  admit: (request: Request) => Promise<Member | Response>;
  /** A handler that runs for members only. Arguments after the request are handed on. */
  protect: <Rest extends unknown[]>(
    handler: (request: Request, member: Member, ...rest: Rest) => Response | Promise<Response>,
  ) => (request: Request, ...rest: Rest) => Promise<Response>;
}

/**
 * Lets in requests that carry `Authorization: Bearer <pass>` from a member of an access. It keeps no
 * sessions: each request is checked against the chain, and is refused if the chain does not answer.
 */
export function createGuard(client: Client<Transport, Chain>, options: GuardOptions): Guard {
  checkOptions(client, options);
  const { contracts, accessId, origin, roles, onError = logCause } = options;
  const chainId = client.chain.id;
  const scope = { chainId, contracts, accessId, audience: new URL(origin).origin };
  let isChainConfirmed = false;

  /** One deployer gets the same addresses on every chain, so a test network's RPC would answer too. */
  async function confirmChain(): Promise<void> {
    if (isChainConfirmed) return;
    const found = await getChainId(client);
    if (found !== chainId) throw new Error(`The RPC is on chain ${found}, not ${chainId}.`);
    isChainConfirmed = true;
  }

  async function judge(pass: string): Promise<Member | Response> {
    const verdict = await verifyPass(client, { ...scope, pass });
    if (!verdict.valid) return refuse(verdict.fault, scope);

    await confirmChain();
    const { account } = verdict.pass;
    const { check, holdings } = await getStanding(client, { contracts, accessId, account, roles });
    if (check.connected) return { account, role: check.role, until: check.until };
    return refuse(holdings.some(({ admits }) => admits) ? "otherRole" : "notConnected", scope);
  }

  async function admit({ headers }: Request): Promise<Member | Response> {
    const pass = /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
    if (!pass) return refuse("noPass", scope);
    return judge(pass).catch((error: unknown) => {
      onError(error);
      return refuse("chainUnavailable", scope);
    });
  }

  return {
    admit,
    protect:
      (handler) =>
      async (request, ...rest) => {
        const caller = await admit(request);
        return "account" in caller ? handler(request, caller, ...rest) : caller;
      },
  };
}

function logCause(error: unknown): void {
  console.error(`503 from the Latchkey guard. Cause: ${describeCause(error)}`);
}

/** A mistake stops the server as it starts. Left for later, it would look like an outage. */
function checkOptions(client: Client, { contracts, accessId, origin, roles }: GuardOptions): void {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  const isRole = (role: number): boolean => Number.isInteger(role) && role >= 1 && role <= 255;
  const needs: [isMet: boolean, what: string][] = [
    [client.chain !== undefined, "a client that was made with a `chain`"],
    [isAddress(contracts?.AccessRegistry ?? ""), "`contracts` with the AccessRegistry's address"],
    [typeof accessId === "bigint" && accessId > 0n, "an `accessId` that is a bigint above 0"],
    [
      url !== undefined && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`,
      "an `origin` such as https://api.example, with no path",
    ],
    [
      roles === undefined || (Array.isArray(roles) && roles.length > 0 && roles.every(isRole)),
      "`roles` to list one or more ids from 1 to 255, or to be left out",
    ],
  ];
  const unmet = needs.filter(([isMet]) => !isMet).map(([, what]) => what);
  if (unmet.length > 0) throw new TypeError(`The guard needs ${unmet.join(", and ")}.`);
}
