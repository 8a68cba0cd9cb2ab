// A call says what goes to the chain (`from`, `to`, `fn`, `args`) and what it `enter`s in the books.
// - `accessId` is the one access that it can change: null for none, undefined for any.
// - `sign` gives its arguments with their signatures, and `consents` lists the genuine ones.
// - `most` is the most that it may cost, by what its caller was shown.
import { heldBy } from "../books/accesses";

export const argsOf = async (call, cost) => (await call.sign?.(cost)) ?? call.args;

/** A call whose first argument is an access. */
export const onAccess = (fn, p, args, enter) => ({
  ...{ from: p.from, fn, accessId: p.accessId, args: [p.accessId, ...args], params: p },
  enter: (books) => enter(books, books.accesses[p.accessId], p),
});

export const byHolder = (fn, p, args, enter) =>
  onAccess(fn, p, args, (books) => enter(books, heldBy(books, p.accessId, p.from), p));
