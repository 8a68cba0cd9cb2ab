// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BPS, Terms} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {ICalendar} from "../ISaleHelpers.sol";
import {Date, Options, RefundStep, Stay} from "../SaleTypes.sol";
import {Kind, Role, Store, TermsRecord} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title Checks and stores a role's options
/// @dev Deployed once and linked, to keep the parts within the code limit.
library RoleOptions {
    uint256 private constant MAX_QUANTITY = 1000;
    uint256 private constant MAX_REFUND_STEPS = 3;
    /// @dev An event can be brought forward, cut short or moved once begun only to a start that leaves this long to ask for a refund.
    uint256 private constant NOTICE_OF_MOVE = 2 days;

    /// @notice Gives the options to the version of the role that has just been published.
    /// @param wasRetired The role then stays retired if its event moves, which is no decision to sell it again.
    function publish(uint256 accessId, uint8 role, Options calldata options, bool wasRetired) external {
        uint16 version = Store.seats(Store.access(accessId), role).version;
        TermsRecord storage stored = TermsBook.record(accessId, role, version);
        Date storage old = TermsBook.record(accessId, role, version - 1).options.date;
        bool moves = _checkMove(accessId, role, old, options.date);
        if (!stored.hasOptions) return;

        Terms memory terms = TermsBook.get(stored).terms;
        // Stages, a held rest and cover are sums in a model's own settings, which no quantity or discount would scale.
        bool scales = stored.kind == Kind.OneTime || terms.deposit != 0;
        uint256 most = scales || stored.kind == Kind.Stream ? MAX_QUANTITY : 1;
        _check(options.maxQuantity != 0 && options.maxQuantity <= most, "maxQuantity");
        _check(options.maxPerAccount >= options.maxQuantity, "maxPerAccount");
        _check(options.discounts == address(0) || (scales && options.discounts.code.length != 0), "discounts");
        _check(options.stay.calendar == address(0) || scales, "stay");
        _checkTimes(options, terms, stored.kind);
        stored.options = options;
        emit AccessEvents.OptionsPublished(accessId, role, version, options);

        if (moves) {
            Role storage moved = Store.access(accessId).roles[role];
            (moved.movedIn, moved.movedStart, moved.movedEnd) = (version, options.date.startsAt, options.date.endsAt);
            emit AccessEvents.DateMoved(accessId, role, options.date.startsAt, options.date.endsAt);
        }
        if (moves && wasRetired) {
            stored.superseded = true;
            emit AccessEvents.RoleRetired(accessId, role);
        }
        if (options.stay.calendar != address(0))
            ICalendar(options.stay.calendar).adopt(accessId, terms.price, options.stay);
    }

    /// @notice Cancels a role's event, which ends every ticket with all of its price due back.
    function cancel(uint256 accessId, uint8 role) external {
        TermsRecord storage terms = TermsBook.latest(accessId, role);
        if (terms.options.date.endsAt == 0) revert AccessErrors.HasNoDate(accessId, role);
        _requireAhead(accessId, role, terms.options.date);
        Store.access(accessId).roles[role].cancelledAt = uint40(block.timestamp);
        terms.superseded = true;
        emit AccessEvents.RoleRetired(accessId, role);
        emit AccessEvents.DateCancelled(accessId, role);
    }

    function _checkTimes(Options calldata options, Terms memory terms, Kind kind) private view {
        (Date calldata date, Stay calldata stay) = (options.date, options.stay);
        (bool dated, bool booked) = (date.endsAt != 0, stay.calendar != address(0));
        _check(!options.transferable || (kind == Kind.OneTime && !booked), "transferable");
        _check(!options.plan || (kind == Kind.OneTime && terms.duration != 0 && !dated && !booked), "plan");
        if (dated) {
            _check(kind == Kind.OneTime && !booked && date.startsAt != 0 && date.startsAt < date.endsAt, "date");
            _check(date.endsAt > block.timestamp && date.endsAt - date.startsAt == terms.duration, "date");
            _check(date.salesCloseAt != 0 && date.salesCloseAt <= date.endsAt, "salesCloseAt");
        } else {
            _check(date.startsAt == 0 && date.salesCloseAt == 0, "date");
        }
        _check(!booked || (stay.calendar.code.length != 0 && stay.unit != 0 && terms.duration != 0), "stay");

        RefundStep[] calldata steps = options.refunds;
        _check(steps.length <= (dated || booked ? MAX_REFUND_STEPS : 0), "refunds");
        for (uint256 i; i < steps.length; ++i) {
            _check(steps[i].share != 0 && steps[i].share <= BPS, "refunds");
            _check(i == 0 || (steps[i].notice < steps[i - 1].notice && steps[i].share < steps[i - 1].share), "refunds");
        }
    }

    /// @dev Tickets follow their role's newest date, so a role that has had one keeps one, and only for one event.
    function _checkMove(
        uint256 accessId,
        uint8 role,
        Date storage old,
        Date calldata date
    ) private view returns (bool moves) {
        if (old.endsAt == 0) return false;
        _requireAhead(accessId, role, old);
        _check(date.endsAt != 0, "date");
        if (date.startsAt == old.startsAt && date.endsAt == old.endsAt) return false;
        bool shorter = date.endsAt < uint256(date.startsAt) + (old.endsAt - old.startsAt);
        bool needsNotice = shorter || date.startsAt < old.startsAt || block.timestamp >= old.startsAt;
        uint256 earliest = block.timestamp + NOTICE_OF_MOVE;
        if (needsNotice && date.startsAt < earliest) revert AccessErrors.DateMovedTooClose(date.startsAt, earliest);
        return true;
    }

    function _requireAhead(uint256 accessId, uint8 id, Date storage date) private view {
        Role storage role = Store.access(accessId).roles[id];
        if (role.cancelledAt != 0 || block.timestamp >= date.endsAt) revert AccessErrors.DateIsOver(accessId, id);
    }

    function _check(bool valid, string memory field) private pure {
        if (!valid) revert AccessErrors.InvalidOptions(field);
    }
}
