import { MODEL_NAMES } from "@/lib/trust";

const MAX_ACCESSES = 12;
const ROLE_IDS = [1, 1, 2, 255];

/** Making and changing accesses, and the modules and proofs that they read. */
export function holderMoves(session, draws, { oneOf, mostly, accesses, onAccess }) {
  const { world, calls } = session;
  const { below, pick, chance, some } = draws;
  const { people, members, holders, arbiter, operator } = world;

  /** New terms, often of the same kind; or only a new cap, which leaves the terms as they are. */
  function changedRole({ roles, calendar }) {
    const id = pick(ROLE_IDS);
    const old = roles[id];
    const role = draws.role(id, chance(75) ? old?.kind : undefined, calendar.stay);
    if (!old || chance(80)) return role;
    return { ...role, kind: old.kind, terms: old.terms, proof: old.proof, options: old.options };
  }

  function wrapping() {
    const free = Object.entries(session.books.nfts).filter(([, owner]) => people.includes(owner));
    return oneOf(free, ([id, owner]) =>
      calls.wrap({
        from: mostly(owner),
        nftId: BigInt(id),
        ...draws.access(chance(60) ? pick(MODEL_NAMES) : undefined),
      }),
    );
  }
  const ifRoom = (limit, propose) => () => (accesses().length < limit ? propose() : undefined);
  const onAttachment = (fn) =>
    onAccess((p, { modules }) =>
      oneOf(modules, ({ id }) => calls[fn]({ ...p, id, module: pick(draws.modules) })),
    );

  // prettier-ignore
  return [
    ["mint", 1, ifRoom(MAX_ACCESSES - 1, () => calls.mint({ from: pick(holders), ...draws.access(chance(60) ? pick(MODEL_NAMES) : undefined) }))],
    ["wrap", 2, ifRoom(MAX_ACCESSES, wrapping)],
    ["unwrap", 1, onAccess((p) => calls.unwrap({ ...p, to: pick(holders) }))],
    ["transfer", 1, onAccess((p) =>
      calls.transferFrom({ ...p, to: pick(chance(70) ? holders : [...members, arbiter, operator]) }))],
    ["setSettings", 2, onAccess((p) => calls.setSettings({ ...p, settings: draws.settings() }))],
    ...["setRole", "setRoleWithOptions"].map((fn) =>
      [fn, 3, onAccess((p, access) => calls[fn]({ ...p, role: changedRole(access) }))]),
    ["retireRole", 1, onAccess((p) => calls.retireRole({ ...p, role: pick(ROLE_IDS) }))],
    ["setMetadataUri", 1, onAccess((p) => calls.setMetadataUri({ ...p, uri: `ipfs://${below(99)}` }))],
    ["invite", 3, onAccess((p) =>
      calls.invite({ ...p, role: pick(ROLE_IDS), accounts: [...some(members), pick(people)] }))],
    ["revokeInvitations", 1, onAccess((p) => calls.revokeInvitations({ ...p, accounts: some(members) }))],
    ["registerModule", 1, onAccess((p) => calls.registerModule({ ...p, module: pick(draws.modules) }))],
    ["alterModule", 1, onAttachment("alterModule")],
    ["deregisterModule", 1, onAttachment("deregisterModule")],
    ["setFees", 1, () => calls.setFees({ rates: pick(world.rates), fees: draws.fees() })],
    ["edit a list", 1, () => {
      const [list, lets] = [pick([world.allowList, world.blockList]), chance(60)];
      const accounts = lets ? members : [pick(members)];
      return calls.editList({ list, accounts, isAdding: lets === (list === world.allowList) });
    }],
    ["give a badge", 1, () => calls.giveBadge({ from: pick(members), to: pick(members) })],
  ];
}
