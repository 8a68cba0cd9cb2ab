// What must hold from one step to the next. The audit has shown that the books are the chain's
// state, so these guard against a rule that both get wrong in the same way.
import assert from "node:assert/strict";

import { connectionsIn } from "./books/accesses";
import { amountIn } from "./books/ledger";

const CHANGES = [
  ...["setSettings", "setRole", "retireRole", "transferFrom", "revokeInvitations", "setFees"],
  ...["registerModule", "alterModule", "deregisterModule", "withdrawAcceptance"],
];

function checkConsent(before, after, { from }) {
  const losses = (table) =>
    Object.entries(before[table])
      .filter(([owner, amounts]) =>
        Object.entries(amounts).some(([key, had]) => amountIn(after[table], owner, key) < had),
      )
      .map(([owner]) => owner);

  for (const owner of [...losses("wallets"), ...losses("credits")]) {
    assert.equal(owner, from, "promise 4: only the caller's money goes down");
  }
  for (const accessId of losses("earnings")) {
    assert.equal(before.accesses[accessId].holder, from, "promise 4: only holders spend earnings");
  }
  for (const { access, account, status, leg } of connectionsIn(after)) {
    if (status !== "open" || account === from) continue;
    const was = before.accesses[access.id].connections[account];
    assert.equal(was?.status, "open", "promise 4: only the caller gets connected");
    assert.ok(was.leg.terms === leg.terms && was.leg.fees === leg.fees, "promise 3: terms stay");
  }
}

export function checkPromises(before, after, call) {
  checkConsent(before, after, call);
  if (!CHANGES.includes(call.fn)) return;
  for (const { id, connections } of Object.values(before.accesses)) {
    assert.deepEqual(after.accesses[id].connections, connections, "promise 7: nothing looks back");
  }
}
