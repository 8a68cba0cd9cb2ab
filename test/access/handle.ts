import { zeroAddress } from "viem";

import { decodeState, encodeRole, encodeSettings } from "@/lib/access/codec";
import { STATUSES } from "@/lib/access/types";
import { getEntryTerms } from "@/lib/trust/models";
import { ACTIONS } from "@/lib/trust/types";

import { ETH } from "./terms";

export const PUBLIC = { accessibility: "public", fungibleConnections: true, maxConnections: 0 };

/** One access, and short ways to use it. Its `currency` is that of its first role. */
export function handleOf({ chain, registry, contracts }, { id, holder, roles, settings }) {
  const configs = new Map(roles.map((role) => [role.id, role]));
  const currency = roles[0]?.terms.currency ?? ETH;
  const termsOf = (role) => configs.get(role).terms;
  const paying = (from, role, cost) =>
    registry.by(from, termsOf(role).currency === ETH ? cost : 0n);
  const offer = (role = 1) => registry.read.getOffer(id, role);

  /** A `JoinOrder` for the role's current terms. */
  const order = async ({
    role = 1,
    amount,
    startTime = 0n,
    vacate = zeroAddress,
    termsHash,
  } = {}) => ({
    accessId: id,
    role,
    startTime: Number(startTime),
    amount: amount ?? getEntryTerms(termsOf(role)).price,
    termsHash: termsHash ?? (await offer(role)).termsHash,
    vacate,
  });

  // In each payment, `fees` is what the test expects to be added on top.
  const enter =
    (name) =>
    async (account, { fees = 0n, ...options } = {}) => {
      const placed = await order(options);
      const cost = placed.amount + getEntryTerms(termsOf(placed.role)).deposit + fees;
      return paying(account, placed.role, cost)[name](placed);
    };

  async function connection(account) {
    const stored = await registry.read.getConnection(id, account);
    return { ...stored, ...decodeState(stored.state), status: STATUSES[stored.status] };
  }

  return {
    id,
    currency,
    offer,
    order,
    connection,
    join: enter("join"),
    changeRole: enter("changeRole"),
    async topUp(from, account, amount, { role = 1, fees = 0n, termsHash } = {}) {
      const hash = termsHash ?? (await offer(role)).termsHash;
      return paying(from, role, amount + fees).topUp(id, account, amount, hash);
    },
    async renew(account, { fees = 0n, ...options } = {}) {
      const { role, amount, termsHash } = await order(options);
      return paying(account, role, amount + fees).renew(id, amount, termsHash);
    },
    /** A move of the trust model, by its name in `ACTIONS`. */
    act: (from, account, move, amount = 0n, { payment = 0n, fees = 0n } = {}) =>
      paying(from, roles[0].id, payment + fees).act(
        id,
        account,
        ACTIONS.indexOf(move),
        amount,
        payment,
      ),
    leave: (account) => registry.by(account).disconnect(id, account),
    remove: (account, pocket = 0n) =>
      registry.by(holder, currency === ETH ? pocket : 0n).remove(id, account, currency, pocket),
    /** By an account that has no part in anything. */
    settle: (...accounts) => registry.by(chain.accounts[0]).settle(id, accounts),
    collect: (...accounts) => registry.by(holder).collect(id, accounts, currency, holder),
    setRole(changes) {
      const role = { name: "Member", id: 1, ...configs.get(changes.id ?? 1), ...changes };
      configs.set(role.id, role);
      return registry.by(holder).setRole(id, encodeRole(contracts, role));
    },
    setSettings: (changes) =>
      registry.by(holder).setSettings(id, encodeSettings({ ...settings, ...changes })),
    info: () => registry.read.getAccess(id),
    isConnected: (account) => registry.read.isConnected(id, account),
    status: async (account) => (await connection(account)).status,
    held: async (account) => (await connection(account)).held,
    async earnings(of = currency) {
      const [currencies, amounts] = await registry.read.earningsOf(id);
      return amounts[currencies.indexOf(of)] ?? 0n;
    },
  };
}
