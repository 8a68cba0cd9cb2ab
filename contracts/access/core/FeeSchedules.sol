// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee, IFeeModule} from "../../modules/IModule.sol";
import {Attachment} from "../../modules/ModuleList.sol";
import {BPS} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Access, Store} from "./Store.sol";

/// @title Copies fees from an access's modules into the registry
/// @notice A schedule is stored once, under its hash, and never changes. No fees at all is the hash 0.
/// @dev Deployed once and linked, to keep the registry within the code limit.
library FeeSchedules {
    uint256 private constant MAX_FEES = 8;
    uint256 private constant MODULE_GAS = 500_000;
    /// @dev A `Fee` is encoded as five words.
    uint256 private constant FEE_BYTES = 160;

    /// @notice What the modules charge now, in their order.
    function quote(uint256 accessId) internal view returns (Fee[] memory all) {
        Attachment[] storage modules = Store.access(accessId).modules.list;
        for (uint256 i; i < modules.length; ++i) {
            if (!modules[i].hasFees) continue;
            Fee[] memory more = _ask(modules[i].module, accessId);
            Fee[] memory joined = new Fee[](all.length + more.length);
            for (uint256 j; j < joined.length; ++j) joined[j] = j < all.length ? all[j] : more[j - all.length];
            all = joined;
        }
    }

    /// @notice Brings the access's schedule up to date with its modules.
    function sync(uint256 accessId) external returns (bytes32) {
        return adopt(accessId, quote(accessId));
    }

    function adopt(uint256 accessId, Fee[] memory fees) internal returns (bytes32 schedule) {
        Access storage access = Store.access(accessId);
        schedule = hash(fees);
        if (schedule == access.schedule) return schedule;

        access.schedule = schedule;
        voidRequests(access);
        Fee[] storage stored = Store.root().schedules[schedule];
        for (uint256 i = stored.length; i < fees.length; ++i) stored.push(fees[i]);
        emit AccessEvents.FeesChanged(accessId, fees);
    }

    function voidRequests(Access storage access) internal {
        ++access.revision;
        access.requests = 0;
    }

    function get(bytes32 schedule) internal view returns (Fee[] memory) {
        return Store.root().schedules[schedule];
    }

    function hash(Fee[] memory fees) internal pure returns (bytes32) {
        return fees.length == 0 ? bytes32(0) : keccak256(abi.encode(fees));
    }

    /// @dev The answer's shape is checked here, because `try` would not catch one that cannot be decoded.
    function _ask(address module, uint256 accessId) private view returns (Fee[] memory fees) {
        bytes memory question = abi.encodeCall(IFeeModule.fees, (address(this), accessId));
        (bool valid, bytes memory answer) = module.staticcall{gas: MODULE_GAS}(question);
        if (!valid || !_isListOfFees(answer)) revert AccessErrors.FeeModuleFailed(module);

        fees = abi.decode(answer, (Fee[]));
        for (uint256 i; i < fees.length; ++i) {
            Fee memory fee = fees[i];
            if (fee.recipient == address(0) || fee.recipient == address(this) || (fee.percent && fee.amount > BPS)) {
                revert AccessErrors.FeeModuleFailed(module);
            }
        }
    }

    function _isListOfFees(bytes memory answer) private pure returns (bool) {
        if (answer.length < 64) return false;
        (uint256 offset, uint256 count) = abi.decode(answer, (uint256, uint256));
        return offset == 32 && count <= MAX_FEES && answer.length >= 64 + count * FEE_BYTES;
    }
}
