// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ConnectionId} from "./ConnectionId.sol";

/// @dev How many connections an account can have to one access. It bounds the cost of `isConnected`.
uint256 constant MAX_CONNECTIONS = 32;

/// @notice The times of an event, in Unix seconds. All 0 for a role that has no date.
struct Date {
    uint40 startsAt;
    uint40 endsAt;
    uint40 salesCloseAt;
}

/// @notice How a role books a calendar. All 0 for a role that does not. The terms' price is the shortest stay's.
/// @param unit Seconds: a day for nights, or a slot's length.
/// @param utcOffset Seconds by which the place's standard time is ahead of UTC.
/// @param checkIn With `checkOut`, seconds after the place's midnight. For slots they are the opening hours.
/// @param shortest With `longest`, a number of units.
struct Stay {
    address calendar;
    uint24 unit;
    int24 utcOffset;
    uint24 checkIn;
    uint24 checkOut;
    uint16 shortest;
    uint16 longest;
}

/// @notice A member who leaves at least `notice` seconds before the start gets `share` basis points back.
struct RefundStep {
    uint32 notice;
    uint16 share;
}

/// @notice What a role offers beyond one seat at one price. A connection pins them with the terms.
/// All 0 is a role with no options, which sells one seat to an account at a time.
/// With a date or a stay, the price and its additive fees are held until the connection ends.
/// @param maxQuantity The most seats in one connection. The price, rate and deposit are for each seat. More than 1
/// needs one-time terms, a stream or a security deposit. Discounts and a stay need the first or the last.
/// @param maxPerAccount The most seats of this role that an account may hold at once.
/// @param transferable Whether a member may hand seats on. One-time terms without a stay only.
/// @param plan Whether unused time counts toward a dearer plan of the access. One-time terms for a period only.
/// A plan can start later only at the end of one that the account has. An account's plans share one standing order.
/// @param discounts An `IDiscounts` that reads an order's code, or the zero address.
/// @param refunds At most 3, with a date or a stay, from the longest notice and the largest share down.
struct Options {
    uint16 maxQuantity;
    uint16 maxPerAccount;
    bool transferable;
    bool plan;
    address discounts;
    Date date;
    Stay stay;
    RefundStep[] refunds;
}

/// @notice A role's newest options.
/// @param cancelledAt When the role's event was cancelled, or 0.
struct OptionsOfRole {
    uint8 role;
    uint40 cancelledAt;
    Options options;
}

/// @notice What a member asks for.
/// @param number Which of the caller's connections this becomes: a free one, or the first that was never used.
/// @param startTime 0 or a past time means now. For a stay it is check-in. A role for a date ignores it.
/// For a plan, a later time must be the end of one of the account's live plans.
/// @param endTime When the connection must end, such as check-out. 0 leaves that to the terms.
/// @param amount The price of all the seats or, for a stream, what to prepay. With a stay or a code it is the most
/// that the price may be. Any deposit and additive fees come on top.
/// @param termsHash From `getOffer`.
/// @param vacate The id of a lapsed connection to close first, to free its seats, or 0.
/// @param code For the role's `discounts`. Empty for none.
struct Order {
    uint256 accessId;
    uint8 number;
    uint8 role;
    uint16 quantity;
    uint40 startTime;
    uint40 endTime;
    uint128 amount;
    bytes32 termsHash;
    ConnectionId vacate;
    bytes code;
}

/// @notice What a connection bought under a role with options. Without options it is one seat, and the rest is 0.
/// @param price For all its seats, for each term, after any discount.
/// @param duration Seconds that a term lasts.
/// @param serial Counts the registry's sales from 1. It goes with seats that are handed on.
/// @param firstSeat Its seats are numbered from here, within the sale.
/// @param escrowed The price is held until the connection ends.
struct Sale {
    uint128 price;
    uint32 duration;
    uint40 serial;
    uint16 firstSeat;
    uint16 quantity;
    bool escrowed;
    bool dated;
}

/// @notice A member's consent to renewals of one connection.
/// @param amount What each renewal pays, before additive fees.
/// @param quantity The seats that `amount` is for. Both fall when seats are handed on.
/// @param periods How many more times it may be carried out.
/// @param ahead How many seconds before the paid time ends it falls due.
/// @param termsHash The terms and fees that the member agreed to. Under any others it fails. It is 0 once the
/// registry has seen them change, even if they have changed back.
struct StandingOrder {
    uint128 amount;
    uint16 quantity;
    uint16 periods;
    uint24 ahead;
    bytes32 termsHash;
}

/// @notice A member's signed offer of the last `quantity` seats of a connection.
/// @param serial The connection's, so that the offer can't reach a later connection with the same id.
/// @param to The receiver, or a key that signs `Claim(bytes32 handOver,address receiver)` to name one.
/// @param nonce As a signed call's. If the connection's `handOverRound` is not 0, its top 64 bits must be that.
struct HandOver {
    uint256 accessId;
    ConnectionId connectionId;
    uint40 serial;
    uint16 quantity;
    address to;
    uint256 nonce;
    uint256 deadline;
}
