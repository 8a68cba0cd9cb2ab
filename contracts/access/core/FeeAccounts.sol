// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {Fee} from "../../modules/IModule.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {FeeMath} from "./FeeMath.sol";
import {FeeSchedules} from "./FeeSchedules.sol";
import {Ledger} from "./Ledger.sol";
import {FeeAccount} from "./Store.sol";

/// @dev Money on its way into a connection, or out of it to the holder.
struct Payment {
    uint256 accessId;
    address member;
    address currency;
    uint256 amount;
}

/// @title Charges a connection's pinned fees
/// @notice Works from the registry's copy of the schedule, and never calls a module.
/// @dev Deployed once and linked, to keep the registry within the code limit.
library FeeAccounts {
    /// @notice Credits the additive fees on a payment.
    /// @return added Their sum, which the payer must pay on top.
    function add(FeeAccount storage account, Payment calldata payment) external returns (uint256 added) {
        Fee[] memory fees = FeeSchedules.get(account.schedule);
        for (uint256 i; i < fees.length; ++i) {
            uint256 charge = FeeMath.addedUp(fees[i], payment.currency, account.paid, payment.amount);
            _pay(payment, fees[i], charge);
            added += charge;
        }
        account.paid = SafeCast.toUint128(account.paid + payment.amount);
        account.added = SafeCast.toUint128(account.added + added);
    }

    /// @notice Credits the deductive fees on money that reaches the holder. See `FeeMath.divide`.
    /// @return earned What is left for the holder.
    function deduct(
        FeeAccount storage account,
        Payment calldata payment,
        uint256 commission,
        bool interim
    ) external returns (uint256 earned) {
        Fee[] memory fees = FeeSchedules.get(account.schedule);
        uint256 released = account.released += payment.amount;
        commission = account.commission += commission;
        uint256[] memory shares = FeeMath.divide(fees, payment.currency, released, commission, interim);

        // Whatever the shares say, only money that has come in and not yet gone out is handed over.
        uint256 left = released - commission;
        for (uint256 i; i < shares.length; ++i) left -= account.taken[i];

        for (uint256 i; i < fees.length; ++i) {
            uint256 charge = Math.min(Math.saturatingSub(shares[i], account.taken[i]), left);
            account.taken[i] += charge;
            left -= charge;
            _pay(payment, fees[i], charge);
        }
        earned = interim ? Math.min(Math.saturatingSub(shares[fees.length], account.taken[fees.length]), left) : left;
        account.taken[fees.length] += earned;
    }

    function _pay(Payment calldata payment, Fee memory fee, uint256 amount) private {
        if (amount == 0) return;
        Ledger.credit(fee.recipient, payment.currency, amount);
        emit AccessEvents.FeePaid(
            payment.accessId,
            payment.member,
            fee.recipient,
            payment.currency,
            amount,
            fee.additive
        );
    }
}
