// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {ConnectionId} from "../access/ConnectionId.sol";
import {IAccessRegistry} from "../access/interfaces/IAccessRegistry.sol";
import {Booking, ICalendar} from "../access/ISaleHelpers.sol";
import {Stay} from "../access/SaleTypes.sol";
import {IStayCalendar, Season, Span, UnitState} from "./IStayCalendar.sol";
import {SalesHelper} from "./SalesHelper.sol";
import {StayTimes} from "./StayTimes.sol";

/// @title Every access's nights and slots
/// @notice An exit calls no calendar, so a booking that has ended still counts here until someone wants its units.
/// The calendar then asks the registry which of the bookings in the way are still open, and drops the rest.
contract StayCalendar is SalesHelper, IStayCalendar {
    /// @dev A booking's part of one page.
    struct Claim {
        uint168 connectionId;
        uint40 serial;
        uint8 offset;
        uint8 count;
        uint8 quantity;
    }

    /// @dev `PAGE` units: a byte of `taken` and a bit of `blocked` for each. `taken` is the sum of the claims.
    struct Page {
        uint192 taken;
        uint24 blocked;
        uint16 claimCount;
        mapping(uint256 index => Claim) claims;
    }

    struct Calendar {
        uint24 unit;
        uint8 places;
        mapping(uint256 number => Page) pages;
        mapping(uint8 role => Season[]) seasons;
        mapping(uint8 role => address) seasonCurrency;
    }

    uint256 private constant PAGE = 24;
    uint256 private constant MAX_PLACES = 100;
    uint256 private constant MAX_SEASONS = 24;

    mapping(uint256 accessId => Calendar) private _calendars;

    constructor(address registry) SalesHelper(registry) {}

    /// @inheritdoc ICalendar
    function adopt(uint256 accessId, uint128 price, Stay calldata stay) external onlyRegistry {
        StayTimes.validate(stay);
        if (price % stay.shortest != 0) revert InvalidCalendar("price");
        Calendar storage calendar = _calendars[accessId];
        if (calendar.unit != 0 && calendar.unit != stay.unit) revert OtherUnit(calendar.unit);
        calendar.unit = stay.unit;
        if (calendar.places == 0) calendar.places = 1;
    }

    /// @inheritdoc ICalendar
    function book(
        Booking calldata booking,
        Stay calldata stay
    ) external onlyRegistry returns (uint40 start, uint40 end, uint256 price) {
        Span memory span;
        (span, start, end) = StayTimes.resolve(stay, booking.startTime, booking.endTime);
        uint256 last = uint256(span.first) + span.count;
        for (uint256 unit = span.first; unit < last; unit += PAGE - (unit % PAGE)) {
            _claim(booking, unit, Math.min(last - unit, PAGE - (unit % PAGE)));
        }
        Season[] storage seasons = _seasons(booking.accessId, booking.role);
        price = _priceOf(seasons, span, booking.price / stay.shortest) * booking.quantity;
    }

    /// @inheritdoc IStayCalendar
    function setPlaces(uint256 accessId, uint8 places) external onlyHolder(accessId) {
        if (places == 0 || places > MAX_PLACES) revert InvalidCalendar("places");
        _calendars[accessId].places = places;
        emit PlacesSet(accessId, places);
    }

    /// @inheritdoc IStayCalendar
    function setBlocked(uint256 accessId, Span[] calldata spans, bool blocked) external onlyHolder(accessId) {
        for (uint256 i; i < spans.length; ++i) {
            uint256 last = uint256(spans[i].first) + spans[i].count;
            for (uint256 unit = spans[i].first; unit < last; unit += PAGE - (unit % PAGE)) {
                Page storage page = _calendars[accessId].pages[unit / PAGE];
                uint24 bits = uint24(((1 << Math.min(last - unit, PAGE)) - 1) << (unit % PAGE));
                page.blocked = blocked ? page.blocked | bits : page.blocked & ~bits;
            }
            emit BlockedSet(accessId, spans[i], blocked);
        }
    }

    /// @inheritdoc IStayCalendar
    function setSeasons(uint256 accessId, uint8 role, Season[] calldata seasons) external onlyHolder(accessId) {
        if (seasons.length > MAX_SEASONS) revert InvalidCalendar("seasons");
        uint256 free;
        for (uint256 i; i < seasons.length; ++i) {
            Span calldata span = seasons[i].span;
            if (span.count == 0 || span.first < free) revert InvalidCalendar("seasons");
            free = uint256(span.first) + span.count;
        }
        _calendars[accessId].seasons[role] = seasons;
        if (seasons.length != 0) _calendars[accessId].seasonCurrency[role] = _currencyOf(accessId, role);
        emit SeasonsSet(accessId, role, seasons);
    }

    /// @inheritdoc IStayCalendar
    function getCalendar(uint256 accessId) external view returns (uint24 unit, uint8 places) {
        return (_calendars[accessId].unit, _calendars[accessId].places);
    }

    /// @inheritdoc IStayCalendar
    function getSeasons(uint256 accessId, uint8 role) external view returns (Season[] memory) {
        return _seasons(accessId, role);
    }

    /// @inheritdoc IStayCalendar
    function getUnits(uint256 accessId, Span calldata span) external view returns (UnitState[] memory units) {
        units = new UnitState[](span.count);
        uint256 taken;
        for (uint256 i; i < units.length; ++i) {
            uint256 offset = (span.first + i) % PAGE;
            Page storage page = _calendars[accessId].pages[(span.first + i) / PAGE];
            if (i == 0 || offset == 0) {
                taken = 0;
                for (uint256 j; j < page.claimCount; ++j) {
                    if (_stands(accessId, page.claims[j])) taken += _weight(page.claims[j]);
                }
            }
            units[i] = UnitState(uint8(taken >> (8 * offset)), (page.blocked >> offset) & 1 != 0);
        }
    }

    /// @dev Takes `count` units from `first`, all on one page.
    function _claim(Booking calldata booking, uint256 first, uint256 count) private {
        Calendar storage calendar = _calendars[booking.accessId];
        (Page storage page, uint256 places) = (calendar.pages[first / PAGE], calendar.places);
        (uint256 last, uint256 quantity, uint256 blocked) = (first + count, booking.quantity, page.blocked);
        for (uint256 unit = first; unit < last; ++unit) {
            uint256 offset = unit % PAGE;
            if ((blocked >> offset) & 1 != 0) revert UnitBlocked(unit);
            if (_takenWith(page, offset, quantity) <= places) continue;
            _dropEnded(booking.accessId, page, offset);
            if (_takenWith(page, offset, quantity) > places) revert UnitTaken(unit);
        }
        Claim memory claim = Claim(
            uint168(ConnectionId.unwrap(booking.connectionId)),
            booking.serial,
            uint8(first % PAGE),
            uint8(count),
            uint8(booking.quantity)
        );
        page.claims[page.claimCount] = claim;
        (page.taken, page.claimCount) = (page.taken + _weight(claim), page.claimCount + 1);
    }

    function _dropEnded(uint256 accessId, Page storage page, uint256 offset) private {
        for (uint256 i = page.claimCount; i != 0; --i) {
            Claim memory claim = page.claims[i - 1];
            if (offset < claim.offset || offset >= claim.offset + claim.count || _stands(accessId, claim)) continue;
            page.taken -= _weight(claim);
            page.claims[i - 1] = page.claims[--page.claimCount];
        }
    }

    function _stands(uint256 accessId, Claim memory claim) private view returns (bool) {
        return IAccessRegistry(REGISTRY).openSerial(accessId, ConnectionId.wrap(claim.connectionId)) == claim.serial;
    }

    function _takenWith(Page storage page, uint256 offset, uint256 more) private view returns (uint256) {
        // An offset is below `PAGE`, and a quantity has 16 bits.
        unchecked {
            return uint8(page.taken >> (8 * offset)) + more;
        }
    }

    /// @dev None while the role is paid in another currency than its seasons were priced in. No role has the id 0.
    function _seasons(uint256 accessId, uint8 role) private view returns (Season[] storage seasons) {
        Calendar storage calendar = _calendars[accessId];
        seasons = calendar.seasons[role];
        if (seasons.length != 0 && calendar.seasonCurrency[role] != _currencyOf(accessId, role))
            return calendar.seasons[0];
    }

    function _priceOf(Season[] storage seasons, Span memory span, uint256 usual) private view returns (uint256 price) {
        (uint256 last, uint256 unpriced) = (uint256(span.first) + span.count, span.count);
        for (uint256 i; i < seasons.length; ++i) {
            Span memory season = seasons[i].span;
            if (season.first >= last) break;
            uint256 shared = Math.saturatingSub(
                Math.min(last, uint256(season.first) + season.count),
                Math.max(span.first, season.first)
            );
            if (shared != 0) (price, unpriced) = (price + shared * seasons[i].price, unpriced - shared);
        }
        price += unpriced * usual;
    }

    /// @dev What a claim adds to a page's `taken`: its quantity, in the byte of each of its units.
    function _weight(Claim memory claim) private pure returns (uint192) {
        uint256 ones = ((1 << (8 * uint256(claim.count))) - 1) / 0xff;
        return uint192((ones * claim.quantity) << (8 * uint256(claim.offset)));
    }
}
