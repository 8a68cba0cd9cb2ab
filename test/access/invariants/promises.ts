// What must hold from one step to the next. The audit has shown that the books are the chain's
// state, so these guard against a rule that both get wrong in the same way.
import assert from "node:assert/strict";

import { DAY } from "../../support/chain";
import { connectionsIn, openIn, seatsIn, seatsTaken } from "./books/accesses";
import { amountIn, sum } from "./books/ledger";
import { quote } from "./calls/members";

const CHANGES = [
  ...["setSettings", "setRole", "setRoleWithOptions", "retireRole", "transferFrom", "setFees"],
  ...["registerModule", "alterModule", "deregisterModule", "withdrawAcceptance"],
  ...["revokeInvitations", "setDiscount", "setPlaces", "setBlocked", "setSeasons"],
];

/** Promise 3. A call that costs money names the most that it may, and one that leaves, the least back. */
function checkLimits(before, after, call) {
  const { fn, from, accessId, params } = call.inner ?? call;
  const { cost, currency, payer = from } = after.last;
  const fall = (table, owner, of) =>
    amountIn(before[table], owner, of) - amountIn(after[table], owner, of);
  const loss = (owner, of) => fall("wallets", owner, of) + fall("credits", owner, of);

  for (const { most } of cost > 0n && !fn.startsWith("carryOut")
    ? [call, call.inner ?? call]
    : []) {
    assert.ok(loss(payer, currency) <= most, "promise 3: it cost more than was named");
  }
  if (fn === "removeConnection") {
    const total = cost + fall("earnings", accessId, params.currency);
    assert.ok(total <= params.maxCost, "promise 3: the removal cost more than was named");
  }
  if (fn === "leaveConnection") {
    const { terms } = before.accesses[accessId].connections[params.id].leg;
    assert.ok(-loss(from, terms.currency) >= params.minRefund, "promise 3: too little came back");
  }
}

/** Promise 4. A standing order takes no more, and no more often, than it says. Gives those whose orders were used. */
function checkOrders(before, after, call) {
  const { fn, accessId } = call.inner ?? call;
  if (!fn.startsWith("carryOut")) return [];
  const used = Object.values(before.accesses[accessId].connections).flatMap((was) => {
    const times =
      (was.order?.periods ?? 0) -
      (after.accesses[accessId].connections[was.id].order?.periods ?? 0);
    if (times === 0) return [];
    assert.ok(
      times === 1 && after.now >= was.leg.end - DAY,
      "promise 4: an order was used too often",
    );
    return {
      account: was.account,
      currency: was.order.seen.terms.currency,
      most: quote(was.order.seen, was.order.amount),
    };
  });
  for (const { account, currency } of used) {
    const allowed = sum(
      used
        .filter((one) => one.account === account && one.currency === currency)
        .map(({ most }) => most),
    );
    const taken =
      amountIn(before.wallets, account, currency) - amountIn(after.wallets, account, currency);
    assert.ok(taken <= allowed, "promise 4: an order took more than it says");
  }
  return used.map(({ account }) => account);
}

/** Promise 4. Consent is the transaction, or a signature that is in time, unused and not cancelled. */
function checkConsent(before, after, call) {
  const isFresh = ({ signer, nonce, deadline }) =>
    after.now <= deadline && before.nonces[signer]?.[nonce] === undefined;
  const signers = (call.consents ?? []).filter(isFresh).map(({ signer }) => signer);
  signers.push(...checkOrders(before, after, call));
  const agreed = (account, what) =>
    assert.ok([call.from, ...signers].includes(account), `promise 4: ${what} without consent`);
  const losses = (table) =>
    Object.entries(before[table])
      .filter(([owner, amounts]) =>
        Object.entries(amounts).some(([key, had]) => amountIn(after[table], owner, key) < had),
      )
      .map(([owner]) => owner);

  for (const owner of [...losses("wallets"), ...losses("credits")]) agreed(owner, "charged");
  for (const id of losses("earnings")) agreed(before.accesses[id].holder, "earnings spent");
  for (const { access, id, account, status, leg } of connectionsIn(after)) {
    const was = before.accesses[access.id].connections[id];
    if (status === "open" && was?.status !== "open") agreed(account, "connected");
    if (was?.status !== "open" || !leg) continue;
    if (was.leg.terms !== leg.terms || was.leg.fees !== leg.fees) agreed(account, "new terms");
    if (was.leg.sale.quantity !== leg.sale.quantity) agreed(account, "seats taken");
    if (status === "left") agreed(account, "left");
  }
}

/** The most places that are held at once while a stay runs. Only the clock counts here, not units. */
function mostGuests(access, { start, end }) {
  const stays = openIn(access).filter(({ leg }) => leg.sale.span);
  const moments = stays.map(({ leg }) => leg.start).filter((time) => time >= start && time < end);
  const guestsAt = (time) =>
    seatsIn(stays.filter(({ leg }) => leg.start <= time && time < leg.end));
  return Math.max(...moments.map((time) => Number(guestsAt(time))));
}

/** Promise 10. A holder may lower a cap below what is sold, but no sale goes past one. */
function checkPlaces(before, after) {
  for (const access of Object.values(after.accesses).filter(({ id }) => before.accesses[id])) {
    const was = before.accesses[access.id];
    for (const { id: role, maxConnections } of [access.settings, ...Object.values(access.roles)]) {
      const [taken, had] = [seatsTaken(access, role), seatsTaken(was, role)];
      const fits = taken <= had || taken <= (maxConnections || Infinity);
      assert.ok(fits, "promise 10: more seats are sold than the cap allows");
    }

    const sales = openIn(access).filter(({ leg }) => leg.options);
    const seats = sales.flatMap(({ leg: { sale } }) =>
      Array.from(
        { length: Number(sale.quantity) },
        (_, i) => `${sale.serial} ${sale.firstSeat + BigInt(i)}`,
      ),
    );
    assert.equal(new Set(seats).size, seats.length, "promise 10: a ticket is held twice");
    for (const { leg } of sales.filter(({ leg }) => leg.sale.span)) {
      const fits =
        leg.sale.serial <= before.saleCount || mostGuests(access, leg) <= access.calendar.places;
      assert.ok(fits, "promise 10: a night or a slot is sold twice");
    }
  }
}

/** Promise 7. The one exception is that a ticket's times follow its event. */
function checkNothingLooksBack(before, after) {
  const pinned = ({ leg, ...connection }) => [
    connection,
    leg?.sale.isDated ? { ...leg, start: 0n, end: 0n, hasMoved: true } : leg,
  ];
  for (const { id, connections } of Object.values(before.accesses)) {
    const [now, then] = [after.accesses[id].connections, connections].map(Object.values);
    assert.deepEqual(now.map(pinned), then.map(pinned), "promise 7: nothing looks back");
  }
}

export function checkPromises(before, after, call) {
  checkLimits(before, after, call);
  checkConsent(before, after, call);
  checkPlaces(before, after);
  if (CHANGES.includes((call.inner ?? call).fn)) checkNothingLooksBack(before, after);
}
