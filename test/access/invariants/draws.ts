import { MODEL_NAMES } from "@/lib/trust";

import { HOUR } from "../../support/chain";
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
  const role = (id, model = pick(MODEL_NAMES), currency = pick(world.currencies)) => ({
    id,
    terms: Object.freeze({ model, currency, ...models[model]() }),
    proof: chance(25) ? pick(proofs(currency)) : undefined,
    maxConnections: pick([0, 0, 0, 2]),
    invitationOnly: chance(10),
  });

  const settings = () => ({
    accessibility: chance(80) ? "public" : pick(["protected", "protected", "private"]),
    fungibleConnections: chance(80),
    maxConnections: pick([0, 0, 0, 3]),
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
    access: (model) => ({
      settings: settings(),
      roles: [role(1, model), role(2)],
      modules: chance(30) ? [] : some(modules),
    }),
  };
}
