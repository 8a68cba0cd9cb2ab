import { encodeRole, encodeSettings } from "@/lib/access/codec";
import { encodeOptions } from "@/lib/access/options";

import * as accesses from "../books/accesses";
import { unitsIn } from "../books/calendar";
import { need } from "../books/ledger";
import { byHolder } from "./shapes";

const attachment = (module) => ({ name: "", module, isMutable: true });

export function holderCalls({ contracts, nft }) {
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

  function creating(fn, p, first) {
    const args = [...first, rawConfig(p)];
    if (!p.roles.some(({ options }) => options)) return { from: p.from, fn, args };
    const options = p.roles.map((role) => encodeOptions(contracts, role.options));
    return { from: p.from, fn: `${fn}WithOptions`, args: [...args, options] };
  }

  return {
    mint: (p) => ({
      ...creating("mint", p, []),
      enter: (books) => accesses.mint(books, p.from, p),
    }),
    mintNft: (p) => ({
      ...{ from: p.from, to: nft, fn: "mint", args: [p.from, 1n], accessId: null },
      enter: (books) => (books.nfts[++books.nftCount] = p.from),
    }),
    wrap: (p) => ({
      ...creating("wrap", p, [nft.address, p.nftId]),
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
      ...byHolder("transferFrom", p, [], (_, access) => accesses.transfer(access, p.to)),
      args: [p.from, p.to, p.accessId],
    }),
    setSettings: (p) =>
      byHolder("setSettings", p, [encodeSettings(p.settings)], (_, access) =>
        accesses.setSettings(access, p.settings),
      ),
    setRole: (p) =>
      byHolder("setRole", p, [rawRole(p.role)], (books, access) =>
        accesses.setRole(books, access, { ...p.role, options: access.roles[p.role.id]?.options }),
      ),
    setRoleWithOptions: (p) =>
      byHolder(
        "setRoleWithOptions",
        p,
        [rawRole(p.role), encodeOptions(contracts, p.role.options)],
        (books, access) => accesses.setRole(books, access, p.role),
      ),
    cancelDates: (p) =>
      byHolder("cancelDates", p, [p.roles], (books, access) =>
        p.roles.forEach((role) => accesses.cancelEvent(books, access, role)),
      ),
    retireRole: (p) =>
      byHolder("retireRole", p, [p.role], (_, access) => accesses.retire(access, p.role)),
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
export const outsideCalls = ({ admin, badge, calendar, discounts }) => ({
  setDiscount: (p) => ({
    ...byHolder("setDiscount", p, [p.key, p.discount], (_, access) => {
      const currency = p.discount.sum > 0n && accesses.currencyOf(access, p.discount.role);
      const { usedBy = [] } = access.discounts[p.key] ?? {};
      access.discounts[p.key] = { ...p.discount, currency, usedBy };
    }),
    to: discounts,
  }),
  setPlaces: (p) => ({
    ...byHolder("setPlaces", p, [p.places], (_, access) => (access.calendar.places = p.places)),
    to: calendar,
  }),
  setBlocked: (p) => ({
    ...byHolder("setBlocked", p, [[p.span], p.isBlocked], (_, access) => {
      for (const unit of unitsIn(p.span)) access.calendar.blocked[unit] = p.isBlocked;
    }),
    to: calendar,
  }),
  setSeasons: (p) => ({
    ...byHolder("setSeasons", p, [p.role, p.seasons], (_, access) => {
      const currency = accesses.currencyOf(access, p.role);
      access.calendar.seasons[p.role] = p.seasons.map((season) => ({ ...season, currency }));
    }),
    to: calendar,
  }),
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
