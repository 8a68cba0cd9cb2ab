import assert from "node:assert/strict";

import { audit } from "./audit";
import { offerOf } from "./books/accesses";
import { blankCall, copy, openBooks, Refusal } from "./books/ledger";
import { createCalls } from "./calls";
import { argsOf } from "./calls/shapes";
import { checkPromises } from "./promises";
import { textOf } from "./world";

/** A call that is refused before its bill sends no ETH, so `WrongValue` means that it passed every check before paying. */
const NOT_A_REFUSAL = [undefined, "WrongValue", "Panic", "Unnamed"];

/** A copy that shares the accesses which the call can't change. */
function copyFor({ accesses, ...rest }, { accessId }) {
  if (accessId === undefined) return copy({ ...rest, accesses });
  const own = accesses[accessId] && { [accessId]: copy(accesses[accessId]) };
  return { ...copy(rest), accesses: { ...accesses, ...own } };
}

/** Makes calls on the chain and in the books together, and fails as soon as the two differ. */
export function createSession(world) {
  const hashes = new Map();
  const texts = new Map();
  const offers = new Map();

  function remember(accessId, role, offer) {
    const { text, hash } = offer;
    assert.equal(hashes.get(text) ?? hash, hash, "the same offer keeps its hash");
    assert.equal(texts.get(hash) ?? text, text, "promise 3: different offers share a hash");
    hashes.set(text, hash);
    texts.set(hash, text);
    const seen = session.offersSeen(accessId, role).filter((other) => other.text !== text);
    offers.set(`${accessId} ${role}`, [offer, ...seen]);
  }

  const touchedBy = (calls = [{}]) =>
    Object.values(session.books.accesses).filter(({ id }) =>
      calls.some(({ accessId }) => [undefined, id].includes(accessId)),
    );

  function enter(call, now) {
    const books = { ...copyFor(session.books, call), now, last: blankCall() };
    try {
      call.enter(books);
      return { books };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const last = { ...blankCall(), value: books.last.value };
      return { books: { ...session.books, now, last }, ...thrown };
    }
  }
  let latest;

  const session = {
    world,
    calls: createCalls(world),
    books: openBooks(world),
    steps: [],
    /** Each function that succeeded, each reason for a refusal, and the rare outcomes. On forks too. */
    notes: new Set(),

    /** Each offer that a role has had, latest first. */
    offersSeen: (accessId, role) => offers.get(`${accessId} ${role}`) ?? [],
    /** Compares all money, and the accesses that these calls can have changed. By default, all. */
    audit: (calls) => audit(world, session.books, touchedBy(calls), remember),

    /** All that a walk needs from the chain between two audits: the hashes of offers that have changed. */
    async readNewOffers(calls) {
      const changed = touchedBy(calls)
        .flatMap((access) =>
          Object.values(access.roles)
            .filter(({ isRetired }) => !isRetired)
            .map(({ id }) => [access.id, id, offerOf(session.books, access, id)]),
        )
        .filter(([id, role, { text }]) => session.offersSeen(id, role)[0]?.text !== text);
      for (const [id, role, offer] of changed) {
        const { termsHash } = await world.read("getOffer", id, role);
        remember(id, role, { ...offer, hash: termsHash });
      }
    },

    /** The books as the call would leave them, or the reason for which it must revert. */
    predict(call, now = world.now()) {
      if (latest?.call !== call || latest.now !== now || latest.before !== session.books)
        latest = { call, now, before: session.books, outcome: enter(call, now) };
      return latest.outcome;
    },

    /** Makes the call on the chain alone, as `books`, in which it is entered, say to. */
    async submit(call, books) {
      const args = await argsOf(call, books.last.cost);
      const submit = () => world.attempt({ value: books.last.value, ...call, args });
      return call.around?.(submit) ?? submit();
    },

    /** Gives the reason if the call was refused. `isAudited: false` leaves the audit for later. */
    async attempt(call, { isAudited = true } = {}) {
      const { books, reason, error: expected } = session.predict(call);
      const outcome = reason ? `refused: ${reason}` : "ok";
      const shown = textOf(call.inner ? [call.inner.fn, call.inner.args, call.args] : call.args);
      session.steps.push(`${books.now} ${call.from} ${call.fn} ${shown} ${outcome}`);

      const { error } = await session.submit(call, books);
      if (expected) assert.equal(error, expected, outcome);
      if (reason) assert.ok(!NOT_A_REFUSAL.includes(error), `${outcome}, but got ${error ?? "ok"}`);
      else assert.equal(error, undefined, `${call.fn} is allowed, but reverted with ${error}`);

      if (!reason) checkPromises(session.books, books, call);
      session.books = books;
      for (const note of reason
        ? [reason]
        : [call.fn, (call.inner ?? call).fn, ...books.last.notes])
        session.notes.add(note);
      if (isAudited) await session.audit([call]);
      return reason;
    },

    async send(call, options) {
      const reason = await session.attempt(call, options);
      assert.equal(reason, undefined, `${call.fn} was refused: ${reason}`);
    },

    /** Runs `work` and then undoes it. After a failure its steps stay, to be printed. */
    async fork(title, work) {
      const [books, length, seen] = [session.books, session.steps.length, [...offers]];
      session.steps.push(`-- ${title}`);
      const result = await world.fork(work);
      session.books = books;
      session.steps.length = length;
      offers.clear();
      for (const entry of seen) offers.set(...entry);
      return result;
    },
  };
  return session;
}
