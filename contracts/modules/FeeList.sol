// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee} from "./IModule.sol";

/// @dev A `Fee` in storage. The second slot is used only if `smallAmount` is 0, so a percentage is read from one.
/// @param count The length of its list.
struct StoredFee {
    address recipient;
    bool additive;
    bool percent;
    uint8 count;
    uint64 smallAmount;
    address currency;
    uint96 amount;
}

/// @dev Room for 8 modules of 8 fees.
struct FeeList {
    StoredFee[64] items;
}

using FeeLists for FeeList global;

/// @title Keeps a list of fees in as few slots as a payment can read it from
library FeeLists {
    function length(FeeList storage list) internal view returns (uint256) {
        return list.items[0].count;
    }

    function read(FeeList storage list) internal view returns (Fee[] memory fees) {
        fees = new Fee[](length(list));
        for (uint256 i; i < fees.length; ++i) {
            (Fee memory fee, StoredFee storage stored) = (fees[i], list.items[i]);
            (fee.recipient, fee.additive, fee.percent, fee.amount) = (
                stored.recipient,
                stored.additive,
                stored.percent,
                stored.smallAmount
            );
            if (fee.amount == 0) (fee.currency, fee.amount) = (stored.currency, stored.amount);
        }
    }

    function write(FeeList storage list, Fee[] memory fees) internal {
        if (fees.length == 0) list.items[0].count = 0;
        for (uint256 i; i < fees.length; ++i) {
            (Fee memory fee, StoredFee storage stored) = (fees[i], list.items[i]);
            bool small = fee.currency == address(0) && fee.amount != 0 && fee.amount <= type(uint64).max;
            (stored.recipient, stored.additive, stored.percent) = (fee.recipient, fee.additive, fee.percent);
            (stored.count, stored.smallAmount) = (uint8(fees.length), small ? uint64(fee.amount) : 0);
            if (!small) (stored.currency, stored.amount) = (fee.currency, fee.amount);
        }
    }
}
