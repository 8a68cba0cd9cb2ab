// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Permit} from "../AccessTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";
import {StandingOrder} from "../SaleTypes.sol";

/// @title Standing orders: a member's consent to renewals that anyone can carry out
/// @notice An order is due from a day before the paid time ends (or a quarter of a period, if that is less) until three
/// days after. It ends when its connection is left, removed or opened anew. It pays by an allowance to `orderSpender`.
/// An account has one order for all its plans of an access: buying a plan, or giving one an order, stops the others'.
/// Once the role's terms, the fees or the fungible flag have changed, it fails until its member gives it again.
interface IAccessOrders {
    /// @notice Gives one of the caller's live connections an order, in place of any that it had. The role's current
    /// terms must be a stream, or one-time for a period with no date or stay, and be paid in a token.
    /// @param amount As for `renewConnection`. Additive fees come on top, as `termsHash` names them.
    /// @param periods How many times it may be carried out.
    /// @param permit For `orderSpender`. One that fails, or has no value, is ignored. If it fails for want of
    /// gas, the call reverts with `NotEnoughGas`.
    function setStandingOrder(
        uint256 accessId,
        uint8 number,
        uint128 amount,
        uint16 periods,
        bytes32 termsHash,
        Permit calldata permit
    ) external;

    /// @notice Stops the order of one of the caller's connections. The time that is paid for stays.
    function stopStandingOrder(uint256 accessId, uint8 number) external;

    /// @notice Pays for one period of an order that is due, or reverts with the cause. A connection that has lapsed
    /// joins again from now, as its member would have to, so nobody pays for the time between.
    /// @dev It can be a signed call, which then costs nothing itself: the order's allowance pays.
    function carryOutStandingOrder(uint256 accessId, ConnectionId connectionId) external;

    /// @notice `carryOutStandingOrder` for each connection. One that fails is skipped.
    /// @param gasEach The most gas that one may use. The call reverts unless it can offer each that much.
    function carryOutStandingOrders(uint256 accessId, ConnectionId[] calldata connectionIds, uint256 gasEach) external;

    /// @notice A connection's order, and when it can next be carried out. All 0 if it has none that still can be.
    /// `dueUntil` is the first second at which it is too late.
    function getStandingOrder(
        uint256 accessId,
        ConnectionId connectionId
    ) external view returns (StandingOrder memory order, uint256 dueFrom, uint256 dueUntil);

    /// @notice Whom a member allows to spend for their orders. No other payment uses that allowance.
    function orderSpender() external view returns (address);
}
