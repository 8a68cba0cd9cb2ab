// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Currency} from "../../common/Currency.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Link} from "./Links.sol";
import {Access, Store} from "./Store.sol";

/// @title Money that waits to be withdrawn: an access's earnings, and anyone's credit
/// @dev Earnings are stored plus one, so that emptying them does not make the next member pay for a fresh slot.
library Ledger {
    function earnings(uint256 accessId, address currency) internal view returns (uint256) {
        uint256 stored = Store.access(accessId).earnings[currency];
        return stored == 0 ? 0 : stored - 1;
    }

    function earn(uint256 accessId, address currency, uint256 amount) internal {
        if (amount == 0) return;
        mapping(address => uint256) storage all = Store.access(accessId).earnings;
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

    /// @notice Sends the calling member what they are due. If they cannot receive it, they can withdraw it elsewhere.
    function payDue(Link memory link, address currency) internal {
        if (!Currency.tryPush(currency, link.account, link.due)) credit(link.account, currency, link.due);
    }

    /// @notice Each currency that the access's roles use or have used, once.
    function currencies(uint256 accessId) internal view returns (address[] memory unique) {
        Access storage access = Store.access(accessId);
        uint256 former = access.formerCurrencies.length;
        address[] memory found = new address[](former + access.lastRole);
        uint256 count;
        for (; count < former; ++count) found[count] = access.formerCurrencies[count];
        for (uint256 id = 1; id <= access.lastRole; ++id) {
            uint24 version = Store.seats(access, uint8(id)).version;
            if (version == 0) continue;
            address currency = access.roles[uint8(id)].terms[version].currency;
            uint256 seen;
            while (seen < count && found[seen] != currency) ++seen;
            if (seen == count) found[count++] = currency;
        }
        unique = new address[](count);
        for (uint256 i; i < count; ++i) unique[i] = found[i];
    }
}
