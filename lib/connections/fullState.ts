// A connection's state from the chain, with what each party can do and the sums.
import type { Connection } from "@/lib/access/connection";
import { startOf } from "@/lib/access/standing";
import { sumsOf, type Sums } from "@/lib/access/sums";
import {
  deedsOf,
  findObstacle,
  type Deeds,
  type Reading,
  type RenewalObstacle,
} from "@/lib/connections/deeds";
import { stateOf, type State } from "@/lib/connections/state";
import type { StandingOrder } from "@/lib/sales/orders";

export interface FullState extends State {
  can: Deeds;
  sums: Sums;
  order: StandingOrder | undefined;
  /** What keeps that order from being carried out. */
  obstacle: RenewalObstacle | undefined;
  /** The plan that takes over from this one. */
  follower: Connection | undefined;
}

export function fullStateOf(reading: Reading, now = reading.connection.asOf): FullState {
  const { access, connection, holdings, order } = reading;
  const { options, role, unsettled } = connection;
  const follower = holdings.find((other) => follows(other, connection));
  const obstacle = findObstacle(reading);
  const state = stateOf(
    {
      ...connection,
      options,
      start: startOf(connection),
      end: connection.state.end,
      held: connection.state.held + (unsettled ? unsettled.toMember + unsettled.toHolder : 0n),
      isCancelled:
        options?.date && access.roles.find(({ id }) => id === role)?.cancelledAt !== undefined,
      isFollowed: follower !== undefined,
      order: order && { ...order, isBlocked: obstacle !== undefined },
    },
    now,
  );
  const isChanging = holdings.some((other) => follows(connection, other)) || follower !== undefined;
  const can = deedsOf(reading, { ...state, obstacle, isChanging, now });
  return { ...state, can, sums: sumsOf(connection), order, obstacle, follower };
}

function follows(next: Connection, own: Connection): boolean {
  const arePlans = [next, own].every(({ status, options }) => status === "open" && options?.plan);
  return arePlans && startOf(next) > own.asOf && startOf(next) > startOf(own);
}
