// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICalendar} from "../access/ISaleHelpers.sol";

/// @notice `count` units from `first`. A night is numbered by its date at the place, in days since 1970. A slot is
/// numbered by its start: (time + utcOffset mod unit) / unit.
struct Span {
    uint32 first;
    uint16 count;
}

/// @param price For one place and one unit.
struct Season {
    Span span;
    uint128 price;
}

/// @param taken By bookings that have not ended.
struct UnitState {
    uint8 taken;
    bool blocked;
}

/// @title One calendar for each access, which all of its booking roles share
/// @notice No unit is ever booked more often than the calendar has places. A booking that has ended frees its units,
/// and nobody has to tell the calendar. Time zones stay off the chain: a night's check-in and check-out may each be
/// within an hour of standard time, and so may the opening hours of slots.
interface IStayCalendar is ICalendar {
    event PlacesSet(uint256 indexed accessId, uint8 places);
    event BlockedSet(uint256 indexed accessId, Span span, bool blocked);
    event SeasonsSet(uint256 indexed accessId, uint8 indexed role, Season[] seasons);

    /// @notice A field of a role's stay, or of the calendar's settings, is out of range.
    error InvalidCalendar(string field);
    /// @notice The access's calendar counts in another unit, which can't change.
    error OtherUnit(uint256 unit);
    /// @notice The times are not a check-in and a check-out, or whole slots within the opening hours.
    error InvalidStayTimes(uint256 start, uint256 end);
    error StayTooShort(uint256 units, uint256 shortest);
    error StayTooLong(uint256 units, uint256 longest);
    error StayInThePast(uint256 unit);
    error UnitBlocked(uint256 unit);
    error UnitTaken(uint256 unit);

    /// @notice Holder only. How many can be booked at once, from 1 to 100. Fewer places cancel no booking.
    function setPlaces(uint256 accessId, uint8 places) external;

    /// @notice Holder only. Blocks or frees units for new bookings. It cancels none.
    function setBlocked(uint256 accessId, Span[] calldata spans, bool blocked) external;

    /// @notice Holder only. Replaces a role's seasons with up to 24, in order and not overlapping. Their prices
    /// are in the currency that the role has now, and they apply only while it has that one.
    function setSeasons(uint256 accessId, uint8 role, Season[] calldata seasons) external;

    /// @return unit 0 if no role has named the calendar.
    function getCalendar(uint256 accessId) external view returns (uint24 unit, uint8 places);

    /// @notice The ranges of units in which the role has another price, in the currency that it has now.
    function getSeasons(uint256 accessId, uint8 role) external view returns (Season[] memory);

    /// @notice Each unit of the span. It asks the registry about each booking there, so keep a busy span short.
    function getUnits(uint256 accessId, Span calldata span) external view returns (UnitState[] memory);
}
