// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ConnectionId} from "./ConnectionId.sol";
import {Stay} from "./SaleTypes.sol";

/// @notice A stay that the registry asks a calendar for.
/// @param price The terms' price: one place for the shortest stay.
/// @param startTime With `endTime`, as the order names them. With no `endTime` it is the shortest stay, from the unit
/// that holds `startTime`.
struct Booking {
    uint256 accessId;
    ConnectionId connectionId;
    uint40 serial;
    uint8 role;
    uint16 quantity;
    uint128 price;
    uint40 startTime;
    uint40 endTime;
}

/// @title What a role's calendar is asked, on the way in only
/// @notice It never touches money, and an order's `amount` and times bound its answer.
interface ICalendar {
    /// @notice Told of each new version of a role that names it. Reverts unless it can sell such stays.
    function adopt(uint256 accessId, uint128 price, Stay calldata stay) external;

    /// @notice Takes the booking's units, or reverts. The price is for all its places.
    function book(
        Booking calldata booking,
        Stay calldata stay
    ) external returns (uint40 start, uint40 end, uint256 price);
}

/// @title What a role's discounts are asked, on the way in only
interface IDiscounts {
    /// @notice Uses up one use of a code, or reverts.
    /// @return off What comes off `price`. The registry takes off no more than all of it.
    function redeem(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) external returns (uint256 off);
}

/// @title Discounts that count seats
/// @notice Discounts that declare this through ERC-165 are asked so about an order of several seats.
interface ISeatDiscounts {
    /// @notice As `IDiscounts.redeem`, where `price` is for `quantity` seats.
    function redeemSeats(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        uint16 quantity,
        bytes calldata code
    ) external returns (uint256 off);
}
