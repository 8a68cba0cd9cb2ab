// Every call that changes the registry: what goes to the chain, and what it `enter`s in the books.
import { maxUint256, parseSignature } from "viem";

import { encodeRole, encodeSettings } from "@/lib/access/codec";
import { ACTIONS } from "@/lib/trust";

import * as accesses from "./books/accesses";
import * as connections from "./books/connections";
import { add, amountIn, charge, min, need, payCaller, withdraw } from "./books/ledger";
import { ETH, NOBODY } from "./world";

const PERMIT = [
  { name: "owner", type: "address" },
  { name: "spender", type: "address" },
  { name: "value", type: "uint256" },
  { name: "nonce", type: "uint256" },
  { name: "deadline", type: "uint256" },
];

/** A call whose first argument is an access. */
const onAccess = (fn, { from, accessId }, args, enter) => ({
  ...{ from, fn, accessId, args: [accessId, ...args] },
  enter: (books) => enter(books, books.accesses[accessId]),
});

const byHolder = (fn, p, args, enter) =>
  onAccess(fn, p, args, (books) => enter(books, accesses.heldBy(books, p.accessId, p.from)));

const attachment = (module) => ({ name: "", module, isMutable: true });

function joining(fn, given, first) {
  const p = { startTime: 0n, vacate: NOBODY, ...given };
  p.amount ??= connections.priceOf(p.seen.terms);
  const { accessId, role, startTime, amount, vacate } = p;
  const order = { accessId, role, startTime, amount, termsHash: p.seen.hash, vacate };
  const call = onAccess(fn, p, [], (books, access) => {
    first?.(books, access);
    connections.join(books, access, p);
  });
  return { ...call, args: [order] };
}

function memberCalls({ dollar, registry, rpc, send, readAll }) {
  /** Sends with no allowance, and a permit for the exact cost. */
  async function withPermit({ from, args }, cost, submit) {
    const approve = (limit) =>
      send({ from, to: dollar, fn: "approve", args: [registry.address, limit] });
    const [nonce] = await readAll([[dollar, "nonces", from]]);
    const permit = { value: cost, deadline: maxUint256 };
    const message = { owner: from, spender: registry.address, nonce, ...permit };
    const domain = { name: "Demo Dollar", version: "1", chainId: 31337 };
    const { v, r, s } = parseSignature(
      await rpc("eth_signTypedData_v4", from, {
        domain: { ...domain, verifyingContract: dollar.address },
        types: { Permit: PERMIT },
        primaryType: "Permit",
        message: Object.fromEntries(Object.entries(message).map(([key, x]) => [key, `${x}`])),
      }),
    );
    await approve(0n);
    const result = await submit({ args: [...args, { ...permit, v, r, s }] });
    await approve(maxUint256);
    return result;
  }

  return {
    join: (p) => joining("join", p),
    joinWithPermit: (p) => ({ ...joining("joinWithPermit", p), around: withPermit }),
    changeRole: (p) =>
      joining("changeRole", p, (books, access) => {
        connections.cancel(books, access, p.from, "leave");
        need(!accesses.isActive(access.connections[p.from]), "money is still held");
      }),
    connect: (p) =>
      onAccess("connect", p, [p.account, p.role, p.startTime], (books, access) => {
        if (p.from === p.account) return connections.ask(books, access, p);
        accesses.invite(accesses.heldBy(books, p.accessId, p.from), p.account, p.role);
      }),
    trust: (p) =>
      onAccess("trust", p, [p.account], (books, access) => {
        need(p.from === p.account, "only the member can trust");
        connections.trust(books, access, p.from);
      }),
    topUp: (p) =>
      onAccess("topUp", p, [p.account, p.amount, p.seen.hash], (books, access) =>
        connections.extend(books, access, { ...p, action: "topUp" }),
      ),
    renew: (p) =>
      onAccess("renew", p, [p.amount, p.seen.hash], (books, access) =>
        connections.extend(books, access, { ...p, account: p.from, action: "renew" }),
      ),
    disconnect: (p) =>
      onAccess("disconnect", p, [p.account], (books, access) =>
        connections.disconnect(books, access, p),
      ),
    act: ({ amount = 0n, payment = 0n, ...p }) =>
      onAccess("act", p, [p.account, ACTIONS.indexOf(p.action), amount, payment], (books, access) =>
        connections.act(books, access, { ...p, amount, payment }),
      ),
    settle: (p) =>
      onAccess("settle", p, [p.accounts], (books, access) =>
        p.accounts.forEach((account) => connections.settle(books, access, account)),
      ),
  };
}

const withdrawal = (fn, table) => (p) => ({
  ...{ from: p.from, fn, args: [p.currency, p.amount, p.to], accessId: null },
  enter: (books) => withdraw(books, table, { ...p, owner: p.from }),
});

const moneyCalls = {
  remove: (p) =>
    byHolder("remove", p, [p.account, p.currency, p.pocket], (books, access) => {
      add(books.earnings, access.id, p.currency, p.pocket);
      connections.cancel(books, access, p.account, "remove");
      const change = min(p.pocket, amountIn(books.earnings, access.id, p.currency));
      add(books.earnings, access.id, p.currency, -change);
      charge(books, p.from, p.currency, p.pocket);
      payCaller(books, p.from, p.currency, change);
    }),
  collect: (p) =>
    byHolder("collect", p, [p.accounts, p.currency, p.to], (books, access) => {
      p.accounts.forEach((account) => connections.settle(books, access, account));
      const amount = amountIn(books.earnings, access.id, p.currency);
      withdraw(books, "earnings", { ...p, owner: access.id, amount });
    }),
  withdrawEarnings: (p) =>
    byHolder("withdrawEarnings", p, [p.currency, p.amount, p.to], (books, access) =>
      withdraw(books, "earnings", { ...p, owner: access.id }),
    ),
  withdrawCredit: withdrawal("withdrawCredit", "credits"),
  withdrawBond: withdrawal("withdrawBond", "bonds"),
  depositBond: ({ from, currency = ETH, amount }) => ({
    ...{ from, fn: "depositBond", args: [currency, amount], accessId: null },
    enter(books) {
      charge(books, from, currency, amount);
      add(books.bonds, from, currency, amount);
    },
  }),
  acceptTerms: (p) =>
    onAccess("acceptTerms", p, [p.role, p.seen.hash, p.coverLimit], (books, access) => {
      const role = accesses.roleOfAgent(access, p.role, p.from);
      need(accesses.offerOf(books, access, p.role).text === p.seen.text, "the offer has changed");
      Object.assign(role, { acceptedText: p.seen.text, coverLimit: p.coverLimit });
    }),
  withdrawAcceptance: (p) =>
    onAccess("withdrawAcceptance", p, [p.role], (_, access) => {
      const role = accesses.roleOfAgent(access, p.role, p.from);
      Object.assign(role, { acceptedText: undefined, coverLimit: 0n });
    }),
};

function holderCalls({ contracts, nft }) {
  function rawRole({ proof, ...role }) {
    const list = proof
      ? [{ kind: proof.kind, target: proof.target, id: 0n, minimum: proof.minimum ?? 1n }]
      : [];
    const proofs = { list, required: 0, continuous: proof?.continuous ?? false };
    return encodeRole(contracts, { ...role, name: `Role ${role.id}`, proofs });
  }
  const rawConfig = ({ settings, roles, modules }) => ({
    uri: "",
    settings: encodeSettings(settings),
    roles: roles.map(rawRole),
    modules: modules.map(attachment),
  });

  return {
    mint: (p) => ({
      ...{ from: p.from, fn: "mint", args: [rawConfig(p)] },
      enter: (books) => accesses.mint(books, p.from, p),
    }),
    mintNft: (p) => ({
      ...{ from: p.from, to: nft, fn: "mint", args: [p.from, 1n], accessId: null },
      enter: (books) => (books.nfts[++books.nftCount] = p.from),
    }),
    wrap: (p) => ({
      ...{ from: p.from, fn: "wrap", args: [nft.address, p.nftId, rawConfig(p)] },
      enter(books) {
        need(books.nfts[p.nftId] === p.from, "the caller does not own the NFT");
        books.nfts[p.nftId] = contracts.AccessRegistry;
        accesses.mint(books, p.from, p, p.nftId);
      },
    }),
    unwrap: (p) =>
      byHolder("unwrap", p, [p.to], (books, access) => {
        accesses.unwrap(books, access);
        books.nfts[access.nftId] = p.to;
      }),
    transferFrom: (p) => ({
      ...byHolder("transferFrom", p, [], (_, access) => (access.holder = p.to)),
      args: [p.from, p.to, p.accessId],
    }),
    setSettings: (p) =>
      byHolder("setSettings", p, [encodeSettings(p.settings)], (_, access) =>
        accesses.setSettings(access, p.settings),
      ),
    setRole: (p) =>
      byHolder("setRole", p, [rawRole(p.role)], (_, access) => accesses.setRole(access, p.role)),
    retireRole: (p) =>
      byHolder("retireRole", p, [p.role], (_, access) => {
        accesses.liveRole(access, p.role).isRetired = true;
      }),
    setMetadataUri: (p) => byHolder("setMetadataUri", p, [p.uri], () => {}),
    invite: (p) =>
      byHolder("invite", p, [p.role, p.accounts], (_, access) =>
        p.accounts.forEach((account) => accesses.invite(access, account, p.role)),
      ),
    revokeInvitations: (p) =>
      byHolder("revokeInvitations", p, [p.accounts], (_, access) =>
        p.accounts.forEach((account) => delete access.invitations[account]),
      ),
    registerModule: (p) =>
      byHolder("registerModule", p, [attachment(p.module)], (_, access) =>
        accesses.attach(access, p.module),
      ),
    alterModule: (p) =>
      byHolder("alterModule", p, [p.id, attachment(p.module)], (_, access) =>
        accesses.attach(access, p.module, p.id),
      ),
    deregisterModule: (p) =>
      byHolder("deregisterModule", p, [p.id], (books, access) =>
        accesses.detach(books, access, p.id),
      ),
  };
}

/** Calls to other contracts, which change what the registry hears from them. */
const outsideCalls = ({ admin, badge }) => ({
  setFees: ({ rates, fees }) => ({
    ...{
      from: admin,
      to: rates,
      fn: "setFees",
      args: [fees.map((fee) => ({ label: "Fee", fee }))],
    },
    enter: (books) => (books.modules[rates.address].fees = fees),
  }),
  editList: ({ list, accounts, isAdding }) => ({
    ...{ from: admin, to: list, fn: isAdding ? "add" : "remove", args: [accounts], accessId: null },
    enter(books) {
      const found = books.modules[list.address];
      found.listed = found.listed.filter((account) => !accounts.includes(account));
      if (isAdding) found.listed.push(...accounts);
    },
  }),
  giveBadge: ({ from, to }) => ({
    ...{ from, to: badge, fn: "transfer", args: [to, 1n] },
    enter(books) {
      need(books.badges[from]-- > 0n, "the account has no badge");
      books.badges[to]++;
    },
  }),
});

/** A call's `accessId` is the one access that it can change: null for none, undefined for any. */
export const createCalls = (world) => ({
  ...memberCalls(world),
  ...moneyCalls,
  ...holderCalls(world),
  ...outsideCalls(world),
});
