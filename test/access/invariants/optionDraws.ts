import { DAY, HOUR } from "../../support/chain";

/** The kinds of role that need options. `seats` are one-time terms that can be handed on. */
export const SALES = ["seats", "tickets", "nights", "slots", "plans"];

const MINUTE = 60n;

/** Random options, each with terms that they fit. */
export function createOptionDraws(world, { below, pick, chance, amount, window, terms }) {
  function options(most, fields) {
    const maxQuantity = chance(80) ? most : 1n + below(most);
    return {
      ...{ maxQuantity, maxPerAccount: maxQuantity * pick([1n, 2n, 3n]) },
      ...{ transferable: false, takesCodes: false, date: undefined, stay: undefined, refunds: [] },
      ...fields,
    };
  }

  const refunds = (unit) =>
    [
      { notice: 3n * unit, share: pick([10_000n, 9_999n]) },
      { notice: unit, share: 5_000n + below(3_000) },
      { notice: pick([0n, unit / 4n]), share: 1n + below(4_999) },
    ].filter(() => chance(75));

  /** Soon enough for a walk to see it out, or far enough off to be brought forward. */
  function date() {
    const startsAt = world.now() + below(4n * HOUR) + pick([0n, 0n, 2n * DAY - HOUR, 3n * DAY]);
    const endsAt = startsAt + window();
    return { startsAt, endsAt, salesCloseAt: pick([startsAt - HOUR, startsAt, endsAt, endsAt]) };
  }

  function place(kind) {
    const utcOffset = (below(105) - 48n) * 15n * MINUTE;
    if (kind === "slots") {
      const [checkIn, checkOut] = [(1n + below(4)) * HOUR, (20n + below(3)) * HOUR];
      return { unit: pick([15n, 30n, 60n]) * MINUTE, utcOffset, checkIn, checkOut };
    }
    const checkIn = (4n + below(12)) * HOUR;
    return { unit: DAY, utcOffset, checkIn, checkOut: checkIn - (2n + below(3)) * HOUR };
  }

  function stays(currency, at) {
    const shortest = 1n + below(2);
    const stay = { ...at, shortest, longest: shortest + below(4) };
    const price = chance(10) ? 0n : amount() * shortest;
    const priced = chance(50)
      ? { ...terms("oneTime", currency), price }
      : { ...terms("deposit", currency), startAmount: price, dueTo: "member" };
    return {
      terms: { ...priced, duration: shortest * at.unit, maxAdvance: 8n * at.unit },
      options: options(2n, { stay, takesCodes: chance(50), refunds: refunds(at.unit) }),
    };
  }

  function tickets(currency) {
    const times = date();
    const fields = { transferable: chance(90), takesCodes: chance(50), refunds: refunds(HOUR) };
    return {
      terms: { ...terms("oneTime", currency), duration: times.endsAt - times.startsAt },
      options: options(4n, { ...fields, date: times }),
    };
  }

  /** Mostly with no options, as terms were released. */
  function ofModel(model, currency) {
    const drawn = terms(model, currency);
    if (chance(65)) return { terms: drawn };
    const takesCodes = model === "oneTime" || drawn.dueTo === "member";
    const most = takesCodes || model === "stream" ? 3n : 1n;
    return { terms: drawn, options: options(most, { takesCodes }) };
  }

  function offer(kind, currency, at) {
    if (kind === "plans") {
      const duration = pick([window(), window(), 8n * DAY]);
      return {
        terms: { ...terms("oneTime", world.dollar.address), duration },
        options: options(1n, { plan: true, takesCodes: chance(50) }),
      };
    }
    if (kind === "tickets") return tickets(currency);
    if (kind === "nights" || kind === "slots") return stays(currency, at ?? place(kind));
    if (kind !== "seats") return ofModel(kind, currency);
    const fields = { transferable: true, takesCodes: chance(80) };
    return { terms: terms("oneTime", currency), options: options(4n, fields) };
  }

  /** A sum comes off only in a code that names its role. */
  const discount = (role) => ({
    ...{ role, share: pick([1n + below(9_999), 1n + below(9_999), 10_000n]) },
    sum: role > 0 && chance(40) ? amount() : 0n,
    ...{ expiresAt: chance(70) ? 0n : world.now() + window(), uses: pick([1n, 2n, 9n, 9n]) },
  });

  return { offer, date, discount };
}
