// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeeAccounts, Payment} from "./FeeAccounts.sol";
import {FeeSchedules} from "./FeeSchedules.sol";
import {Link} from "./Links.sol";
import {FeeAccount, Store} from "./Store.sol";

/// @title A connection's fees, at no cost to a connection that has none
/// @notice Schedule 0 and fee account 0 both mean no fees.
library Fees {
    /// @notice The hash of what the access's modules charge now.
    function currentSchedule(uint256 accessId) internal returns (bytes32) {
        return Store.access(accessId).hasModules ? FeeSchedules.sync(accessId) : bytes32(0);
    }

    /// @notice Pins a schedule, in a new fee account.
    function open(bytes32 schedule) internal returns (uint64 id) {
        if (schedule == 0) return 0;
        id = ++Store.root().feeAccountCount;
        Store.root().feeAccounts[id].schedule = schedule;
    }

    /// @notice See `FeeAccounts.add`.
    function add(Link memory link, uint256 amount) internal returns (uint256) {
        return link.feeAccount == 0 || amount == 0 ? 0 : FeeAccounts.add(accountOf(link), _payment(link, amount));
    }

    /// @notice See `FeeAccounts.deduct`.
    function deduct(Link memory link, uint256 amount, uint256 commission, bool interim) internal returns (uint256) {
        return FeeAccounts.deduct(accountOf(link), _payment(link, amount), commission, interim);
    }

    /// @notice The share of the additive fees that was paid on `unearned`.
    function addedOnDown(Link memory link, uint256 unearned) internal view returns (uint256) {
        if (link.feeAccount == 0) return 0;
        FeeAccount storage account = accountOf(link);
        return unearned >= account.paid ? account.added : (account.added * unearned) / account.paid;
    }

    function scheduleOf(Link memory link) internal view returns (bytes32) {
        return link.feeAccount == 0 ? bytes32(0) : accountOf(link).schedule;
    }

    function accountOf(Link memory link) internal view returns (FeeAccount storage) {
        return Store.root().feeAccounts[link.feeAccount];
    }

    function _payment(Link memory link, uint256 amount) private pure returns (Payment memory) {
        return Payment(link.accessId, link.account, link.deal.terms.currency, amount);
    }
}
