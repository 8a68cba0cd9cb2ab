// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {Stay} from "../access/SaleTypes.sol";
import {IStayCalendar, Span} from "./IStayCalendar.sol";

/// @title Turns a booking's two instants into nights or slots
/// @dev "Local" is the place's standard time. Summer time is within `SLACK` of it.
library StayTimes {
    uint256 private constant SLACK = 1 hours;
    uint256 private constant MAX_UNITS = 366;

    function validate(Stay calldata stay) internal pure {
        bool nights = stay.unit == 1 days;
        _check(nights || stay.unit == 15 minutes || stay.unit == 30 minutes || stay.unit == 1 hours, "unit");
        _check(
            stay.utcOffset >= -12 hours && stay.utcOffset <= 14 hours && stay.utcOffset % 15 minutes == 0,
            "utcOffset"
        );
        _check(stay.shortest != 0 && stay.shortest <= stay.longest && stay.longest <= MAX_UNITS, "length");
        // The gap keeps one guest's stay apart from the next one's, whatever slack either takes.
        if (nights) _check(stay.checkIn < 1 days && stay.checkOut + 2 * SLACK <= stay.checkIn, "hours");
        else _check(stay.checkIn < stay.checkOut && stay.checkOut <= 1 days, "hours");
    }

    /// @param end 0 asks for the shortest stay, from the unit that holds `start` or, if that is past, now.
    function resolve(
        Stay calldata stay,
        uint256 start,
        uint256 end
    ) internal view returns (Span memory span, uint40, uint40) {
        uint256 first;
        uint256 last;
        if (end == 0) (start, end) = _shortest(stay, Math.max(start, block.timestamp));
        if (start < 2 days || end <= start) revert IStayCalendar.InvalidStayTimes(start, end);
        bool valid;
        if (stay.unit == 1 days) (first, last, valid) = _nights(stay, start, end);
        else (first, last, valid) = _slots(stay, start, end);
        if (!valid || last < first) revert IStayCalendar.InvalidStayTimes(start, end);

        if (last - first < stay.shortest) revert IStayCalendar.StayTooShort(last - first, stay.shortest);
        if (last - first > stay.longest) revert IStayCalendar.StayTooLong(last - first, stay.longest);
        if (first < _unitAt(stay, block.timestamp)) revert IStayCalendar.StayInThePast(first);
        return (Span(SafeCast.toUint32(first), uint16(last - first)), uint40(start), SafeCast.toUint40(end));
    }

    function _shortest(Stay calldata stay, uint256 time) private pure returns (uint256 start, uint256 end) {
        start = time - (_local(stay, time) % stay.unit);
        end = start + uint256(stay.shortest) * stay.unit;
        if (stay.unit == 1 days) return (start + stay.checkIn, end + stay.checkOut);
    }

    /// @return first With `last`, the dates of arrival and departure.
    function _nights(
        Stay calldata stay,
        uint256 start,
        uint256 end
    ) private pure returns (uint256 first, uint256 last, bool valid) {
        (uint256 arrival, uint256 departure) = (
            _local(stay, start) + SLACK - stay.checkIn,
            _local(stay, end) + SLACK - stay.checkOut
        );
        return (arrival / 1 days, departure / 1 days, arrival % 1 days <= 2 * SLACK && departure % 1 days <= 2 * SLACK);
    }

    /// @dev Summer time moves the clock by whole slots, so their instants are exact. Only the opening hours have slack.
    function _slots(
        Stay calldata stay,
        uint256 start,
        uint256 end
    ) private pure returns (uint256 first, uint256 last, bool valid) {
        uint256 open = stay.checkOut - stay.checkIn;
        uint256 sinceOpening = (_local(stay, start) + SLACK - stay.checkIn) % 1 days;
        bool withinHours = open + 2 * SLACK >= 1 days || sinceOpening + end - start <= open + 2 * SLACK;
        valid = withinHours && _local(stay, start) % stay.unit == 0 && (end - start) % stay.unit == 0;
        return (_unitAt(stay, start), _unitAt(stay, end), valid);
    }

    function _unitAt(Stay calldata stay, uint256 time) private pure returns (uint256) {
        if (stay.unit == 1 days) return _local(stay, time) / 1 days;
        return (time + (_local(stay, 1 days) % stay.unit)) / stay.unit;
    }

    function _local(Stay calldata stay, uint256 time) private pure returns (uint256) {
        return uint256(int256(time) + stay.utcOffset);
    }

    function _check(bool valid, string memory field) private pure {
        if (!valid) revert IStayCalendar.InvalidCalendar(field);
    }
}
