// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action, FOREVER} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Admission} from "./Admission.sol";
import {Engine} from "./Engine.sol";
import {Fees} from "./Fees.sol";
import {Joining} from "./Joining.sol";
import {Link, Links} from "./Links.sol";
import {Kind, Store} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title Top-ups and renewals
/// @notice Each returns what the caller must now pay, in the currency of the terms that `link` then points at.
library Extending {
    using Links for Link;

    function topUp(Link memory link, uint256 amount, bytes32 termsHash) internal returns (uint256 cost) {
        Engine.requireLive(link);
        bytes32 schedule = Fees.currentSchedule(link.accessId);
        if (!_isCurrent(link, schedule)) revert AccessErrors.TermsChanged(link.accessId, link.role);
        _requireNamed(link, schedule, termsHash);
        return Joining.pay(link, Action.TopUp, amount, 0);
    }

    function renew(Link memory link, uint256 amount, bytes32 termsHash) internal returns (uint256 cost) {
        Engine.requireLive(link);
        bytes32 schedule = Fees.currentSchedule(link.accessId);
        if (!_isCurrent(link, schedule)) return _carryOver(link, amount, schedule, termsHash);

        _requireNamed(link, schedule, termsHash);
        Admission.qualify(link);
        if (link.deal.hasProofs) link.saveEntry();
        return Joining.pay(link, Action.Renew, amount, 0);
    }

    /// @dev Sets the time already paid for aside, to run out at its own price, and starts the new terms at its end.
    function _carryOver(
        Link memory link,
        uint256 amount,
        bytes32 schedule,
        bytes32 termsHash
    ) private returns (uint256) {
        if (link.has(Links.HAS_EARLIER)) Engine.settleEarlier(link, Action.Settle);
        if (link.has(Links.HAS_EARLIER)) revert AccessErrors.EarlierTermsRunning(link.state.start);
        bool possible =
            link.deal.kind != Kind.External && link.state.start <= block.timestamp && link.state.end != FOREVER;

        link.saveAsEarlier();
        link.pointAtCurrent(link.role);
        if (!possible || link.deal.kind == Kind.External)
            revert AccessErrors.CannotCarryOver(link.accessId, link.account);
        _requireNamed(link, schedule, termsHash);

        uint8 earlier = link.has(Links.FUNGIBLE) ? Links.HAS_EARLIER : Links.HAS_EARLIER | Links.EARLIER_FIXED;
        link.flags = earlier | (Store.access(link.accessId).fungible ? Links.FUNGIBLE : 0);
        return Joining.begin(link, link.state.end, amount, schedule);
    }

    function _isCurrent(Link memory link, bytes32 schedule) private view returns (bool) {
        return
            !link.deal.superseded &&
            link.has(Links.FUNGIBLE) == Store.access(link.accessId).fungible &&
            Fees.scheduleOf(link) == schedule;
    }

    function _requireNamed(Link memory link, bytes32 schedule, bytes32 termsHash) private view {
        if (TermsBook.hash(link.deal, Store.access(link.accessId).fungible, schedule) != termsHash) {
            revert AccessErrors.TermsChanged(link.accessId, link.role);
        }
    }
}
