// An access's nights or slots. It keeps no list of bookings: a unit is taken while its connection is open.
import { DAY, HOUR } from "../../../support/chain";
import { max, need, note, sum } from "./ledger";

const isNightly = ({ unit }) => unit === DAY;
const shiftOf = (stay) => (isNightly(stay) ? stay.utcOffset : (stay.utcOffset + DAY) % stay.unit);
const midnightOf = (stay, date) => date * DAY - stay.utcOffset;
const holds = ({ first, count }, unit) => unit >= first && unit < first + count;

/** The number of the night or slot that a time falls in. */
export const unitAt = (stay, time) => (time + shiftOf(stay)) / stay.unit;

export const unitsIn = ({ first, count }) =>
  Array.from({ length: Number(count) }, (_, i) => first + BigInt(i));

/** When a stay of these units starts and ends, in standard time. */
export function timesOf(stay, { first, count }) {
  const [start, end] = [first, first + count].map((unit) => unit * stay.unit - shiftOf(stay));
  return isNightly(stay) ? [start + stay.checkIn, end + stay.checkOut] : [start, end];
}

/** The units between two instants. Summer time can move the hours of the place by one. */
function spanOf(stay, start, end) {
  const [early, late] = isNightly(stay) ? [stay.checkIn, stay.checkOut] : [0n, 0n];
  const slack = isNightly(stay) ? HOUR : 0n;
  const first = unitAt(stay, start - early + slack);
  const span = { first, count: unitAt(stay, end - late + slack) - first };
  const [arrival, departure] = timesOf(stay, span);
  const isNear = (time, nominal) => max(time - nominal, nominal - time) <= slack;
  need(isNear(start, arrival) && isNear(end, departure), "these are not a stay's times");
  if (isNightly(stay)) return span;

  const midnight = midnightOf(stay, (start + stay.utcOffset) / DAY);
  const isOpen = start >= midnight + stay.checkIn - HOUR && end <= midnight + stay.checkOut + HOUR;
  need(isOpen, "the place is closed");
  return span;
}

const bookingsAt = (access, unit) =>
  Object.values(access.connections).filter(
    ({ leg }) => leg?.sale.span && holds(leg.sale.span, unit),
  );

export const takenAt = (access, unit) =>
  sum(
    bookingsAt(access, unit).map(({ status, leg }) => (status === "open" ? leg.sale.quantity : 0n)),
  );

export function book(books, access, { terms, options }, { role, quantity, startTime, endTime }) {
  const [{ stay }, { places, blocked, seasons }] = [options, access.calendar];
  const shortest = { first: unitAt(stay, max(startTime, books.now)), count: stay.shortest };
  const [start, end] = endTime === 0n ? timesOf(stay, shortest) : [startTime, endTime];
  const span = spanOf(stay, start, end);
  need(span.count >= stay.shortest && span.count <= stay.longest, "the stay's length is wrong");
  need(span.first >= unitAt(stay, books.now), "the stay is in the past");
  need(start <= books.now + terms.maxAdvance, "the start is too far ahead");

  const prices = unitsIn(span).map((unit) => {
    need(!blocked[unit], "the unit is blocked");
    need(takenAt(access, unit) + quantity <= places, "the unit is taken");
    const everTaken = sum(bookingsAt(access, unit).map(({ leg }) => leg.sale.quantity));
    if (everTaken + quantity > places) note(books, "a freed unit sold again");
    const season = seasons[role]?.find(
      ({ span, currency }) => holds(span, unit) && currency === terms.currency,
    );
    if (season) note(books, "a season's price");
    return season?.price ?? (terms.price ?? terms.startAmount) / stay.shortest;
  });
  note(books, isNightly(stay) ? "nights" : "slots");
  return { span, start, duration: end - start, price: sum(prices) * quantity };
}
