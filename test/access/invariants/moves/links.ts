/** Invitations by link. */
export function linkMoves({ world, calls }, { pick, chance, some }, { onAccess, oneOf }) {
  const inviting = (p) =>
    calls.inviteKeys({ ...p, role: pick([1, 2]), keys: some(world.keys, 75) });
  const revoking = (p) => calls.revokeKeys({ ...p, keys: some(world.keys) });

  function claiming(p, { links }) {
    const from = pick(world.members);
    const signedFor = chance(90) ? from : pick(world.members);
    return oneOf(Object.keys(links), (key) =>
      calls.claimInvitation({ ...p, from, key, signedFor }),
    );
  }

  return [
    ["inviteKeys", 1, onAccess(inviting)],
    ["revokeKeys", 1, onAccess(revoking)],
    ["claimInvitation", 2, onAccess(claiming)],
    ["multicall", 1, onAccess((p) => calls.multicall([revoking(p), inviting(p)]))],
  ];
}
