// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Currency} from "../../common/Currency.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Link} from "./Links.sol";
import {AccessSlot, Store} from "./Store.sol";

/// @title Money that waits to be withdrawn: an access's earnings, and anyone's credit
/// @dev Earnings are stored plus one, so that emptying them does not make the next member pay for a fresh slot.
library Ledger {
    function earnings(uint256 accessId, address currency) internal view returns (uint256) {
        uint256 stored = Store.access(accessId).earnings[currency];
        return stored == 0 ? 0 : stored - 1;
    }

    function earn(AccessSlot access, address currency, uint256 amount) internal {
        if (amount == 0) return;
        mapping(address => uint256) storage all = Store.accessAt(access).earnings;
        uint256 stored = all[currency];
        all[currency] = (stored == 0 ? 1 : stored) + amount;
    }

    function spend(uint256 accessId, address currency, uint256 amount) internal {
        uint256 available = earnings(accessId, currency);
        if (amount > available) revert AccessErrors.InsufficientEarnings(currency, amount, available);
        if (amount != 0) Store.access(accessId).earnings[currency] = available - amount + 1;
    }

    function withdrawEarnings(uint256 accessId, address currency, uint256 amount, address to) internal {
        spend(accessId, currency, amount);
        emit AccessEvents.EarningsWithdrawn(accessId, currency, to, amount);
        Currency.push(currency, to, amount);
    }

    function credit(address account, address currency, uint256 amount) internal {
        if (amount == 0) return;
        Store.root().credits[account][currency] += amount;
        emit AccessEvents.Credited(account, currency, amount);
    }

    function oweMember(Link memory link, uint256 amount) internal {
        if (link.paysCaller) link.due += amount;
        else credit(link.account, link.deal.terms.currency, amount);
    }

    /// @notice Sends the calling member what has added up for them, which must be at least `least`.
    function payDue(Link memory link, uint256 least) internal {
        if (link.due < least) revert AccessErrors.RefundBelowLimit(link.due, least);
        send(link.account, link.deal.terms.currency, link.due);
    }

    /// @notice Sends the caller what they are due. If they cannot receive it, they can withdraw it elsewhere.
    function send(address caller, address currency, uint256 amount) internal {
        if (!Currency.tryPush(currency, caller, amount)) credit(caller, currency, amount);
    }

    /// @notice Takes `cost` from `payer`. In ETH the call must bring exactly `sent`, and the change goes back.
    function take(address payer, address currency, uint256 cost, uint256 sent) internal {
        if (currency != Currency.ETH) return Currency.pullFrom(payer, currency, cost);
        Currency.pullFrom(payer, currency, sent);
        send(payer, currency, sent - cost);
    }
}
