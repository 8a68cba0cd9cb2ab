import { MODEL_NAMES } from "@/lib/trust";

import { HOUR } from "../../support/chain";
import { createOptionDraws, SALES } from "./optionDraws";
import { ETH, FUNDS } from "./world";

/** Random terms, fees and settings. Amounts run from a few units, where rounding shows, to 10^18. */
export function createDraws(world, dice) {
  const { below, pick } = dice;
  const chance = (percent) => below(100) < percent;
  const some = (items, percent = 50) => items.filter(() => chance(percent));
  const several = (most, draw) => Array.from({ length: 1 + Number(below(most)) }, draw);
  const amount = () => 1n + below(pick([20n, 10n ** 4n, 10n ** 8n, 10n ** 18n]));
  /** From 0 to `most`, often at either end, and now and then one too many. */
  const upTo = (most) => (chance(70) ? below(most + 1n) : pick([0n, most, most, most + 1n]));
  const window = () => HOUR + below(5n * HOUR);
  const bps = (most) => (chance(80) ? below(most / 3n) : pick([0n, 1n, most]));
  const maxAdvance = () => pick([0n, 2n * HOUR]);

  function disputes() {
    const arbiter = chance(80) ? world.arbiter : undefined;
    return {
      ...{ reviewWindow: window(), disputeWindow: window(), arbiter },
      arbiterFeeBps: arbiter ? bps(9_999n) : 0n,
      fallbackToMemberBps: pick([0n, 10_000n, below(10_000), below(10_000)]),
    };
  }

  const models = {
    oneTime: () => ({
      price: chance(10) ? 0n : amount(),
      duration: chance(15) ? 0n : window(),
      maxAdvance: maxAdvance(),
    }),
    stream() {
      const rate = amount();
      return { rate, period: window(), minimum: 1n + below(rate) };
    },
    stages: () => ({
      stages: several(4, () => ({ name: "Stage", amount: amount(), deliveryWindow: window() })),
      ...{ fundingWindow: window(), disputes: disputes(), maxAdvance: maxAdvance() },
    }),
    deposit: () => ({
      ...{ startAmount: amount() - 1n, deposit: amount(), dueTo: pick(["holder", "member"]) },
      ...{ duration: 1n + below(2n * HOUR), disputes: disputes(), maxAdvance: maxAdvance() },
    }),
    operator: () => ({
      ...{ price: amount(), duration: window(), operator: world.operator },
      ...{ commissionBps: bps(9_999n), coverBps: bps(10_000n) },
      ...{ decisionWindow: window(), maxAdvance: maxAdvance() },
    }),
  };

  const proofs = (currency) => [
    { kind: "addressList", target: world.allowList.address },
    { kind: "erc20Balance", target: world.badge.address },
    { kind: "erc20Balance", target: world.badge.address, continuous: true },
    {
      kind: currency === ETH ? "ethBalance" : "erc20Balance",
      target: currency,
      minimum: FUNDS - amount(),
      continuous: true,
    },
  ];
  const terms = (model, currency) => ({ model, currency, ...models[model]() });
  const sales = createOptionDraws(world, { below, pick, chance, amount, window, terms });

  /** A `kind` is a model, or one of `SALES`. A stay is at `place`, if the access has one. */
  function role(id, kind = pick([...MODEL_NAMES, ...SALES]), place = undefined) {
    const currency = pick(world.currencies);
    const { terms, options } = sales.offer(kind, currency, place);
    return {
      ...{ id, kind, terms: Object.freeze(terms), options: Object.freeze(options) },
      proof: chance(20) ? pick(proofs(currency)) : undefined,
      maxConnections: pick([0, 0, 0, options ? 6 : 2]),
      invitationOnly: chance(10),
    };
  }

  function access(kind) {
    const first = role(1, kind);
    const place = first.options?.stay;
    return {
      settings: settings(),
      roles: [
        first,
        role(2, kind === "plans" || chance(place ? 70 : 30) ? first.kind : undefined, place),
      ],
      modules: chance(30) ? [] : some(modules),
    };
  }

  const settings = () => ({
    accessibility: chance(80) ? "public" : pick(["protected", "protected", "private"]),
    fungibleConnections: chance(80),
    maxConnections: pick([0, 0, 0, 3, 8]),
  });

  function fee() {
    const recipient = pick([world.taxOffice, world.artist, world.holders[0], world.members[0]]);
    const fee = { recipient, additive: chance(45), percent: chance(55) };
    return fee.percent
      ? Object.freeze({ ...fee, currency: ETH, amount: 1n + bps(9_999n) })
      : Object.freeze({ ...fee, currency: pick(world.currencies), amount: amount() });
  }

  const modules = [...world.rates, world.allowList, world.blockList].map(({ address }) => address);
  return {
    ...{ below, pick, chance, some, amount, upTo, role, settings, modules },
    fees: () => (chance(10) ? [] : [fee(), ...several(5, fee)]),
    ...{ access, date: sales.date, discount: sales.discount },
    /** Now and then one that may have been used or cancelled. */
    nonce: () => below(chance(90) ? 2n ** 256n : 3n),
  };
}
