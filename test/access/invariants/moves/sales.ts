import { openIn } from "../books/accesses";
import { unitAt } from "../books/calendar";
import { trialKey } from "../books/sales";

/** What a holder does with events, calendars and codes. */
export function saleMoves({ world, calls }, draws, { mostly, onRole }) {
  const { below, pick, chance } = draws;
  const withOption = (name, propose) =>
    onRole(
      ({ options }) => options?.[name],
      (p, access) => propose({ ...p, from: mostly(access.holder) }, access.roles[p.role], access),
    );
  const spanFrom = ({ stay }, ahead) => ({
    first: unitAt(stay, world.now()) + ahead,
    count: 1n + below(3),
  });

  function moving(p, role) {
    const date = draws.date();
    const terms = Object.freeze({ ...role.terms, duration: date.endsAt - date.startsAt });
    const options = Object.freeze({ ...role.options, date });
    return calls.setRoleWithOptions({ ...p, role: { ...role, terms, options } });
  }

  function cancelling(p, { id }, access) {
    if (openIn(access, id).length === 0) return undefined;
    return calls.cancelDates({ ...p, roles: chance(80) ? [id] : [1, 2] });
  }

  function discounting(p) {
    const isTrial = chance(40);
    const discount = draws.discount(isTrial || chance(60) ? p.role : 0);
    return calls.setDiscount({
      ...p,
      key: isTrial ? trialKey(p.role) : pick(world.keys),
      discount,
    });
  }

  // prettier-ignore
  return [
    ["move an event", 3, withOption("date", moving)],
    ["cancelDates", 1, withOption("date", cancelling)],
    ["setDiscount", 6, withOption("takesCodes", discounting)],
    ["setPlaces", 2, withOption("stay", (p) => calls.setPlaces({ ...p, places: 1n + below(3) }))],
    ["setBlocked", 2, withOption("stay", (p, { options }) =>
      calls.setBlocked({ ...p, span: spanFrom(options, below(8)), isBlocked: chance(60) }))],
    ["setSeasons", 2, withOption("stay", (p, { options }) => {
      const spans = [below(2), 4n + below(2)].map((ahead) => spanFrom(options, ahead));
      return calls.setSeasons({ ...p, seasons: spans.map((span) => ({ span, price: draws.amount() - 1n })) });
    })],
  ];
}
