// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee, IFeeModule} from "../../modules/IModule.sol";
import {Attachment} from "../../modules/ModuleList.sol";
import {BPS} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {FeeSync} from "./FeeSync.sol";
import {Access, Asking, Store} from "./Store.sol";

/// @dev The fees that an access charges now. A connection pins `id`, and a payment names `hash`.
struct Schedule {
    uint16 id;
    bytes32 hash;
    Fee[] fees;
}

/// @title Copies fees from an access's modules into the registry
/// @notice A schedule is stored once, under its hash, and never changes. No fees at all is the id 0 and the hash 0.
library FeeSchedules {
    uint256 private constant MAX_FEES = 8;
    uint256 private constant MODULE_GAS = 500_000;
    /// @dev A `Fee` is encoded as five words.
    uint256 private constant FEE_BYTES = 160;

    /// @notice What the modules charge now, in their order.
    function quote(uint256 accessId) internal view returns (Fee[] memory) {
        Access storage access = Store.access(accessId);
        return access.asking == Asking.FeesFrozen ? get(accessId, access.schedule) : _askAll(accessId);
    }

    /// @notice What the access charges now, at no cost to one that has no modules. It stores a schedule that is new.
    function current(Access storage access, uint256 accessId) internal returns (Schedule memory schedule) {
        Asking asking = access.asking;
        if (asking == Asking.NoModules) return schedule;
        schedule.id = access.schedule;
        bytes32 stored = hashOf(accessId, schedule.id);
        if (asking == Asking.FeesFrozen) {
            (schedule.hash, schedule.fees) = (stored, Store.root().schedules[stored].read());
        } else {
            schedule.fees = _askAll(accessId);
            schedule.hash = hash(schedule.fees);
            if (asking == Asking.ModulesChanged || schedule.hash != stored) schedule.id = FeeSync.sync(accessId);
        }
    }

    function voidRequests(Access storage access) internal {
        ++access.revision;
        access.requests = 0;
    }

    function get(uint256 accessId, uint16 id) internal view returns (Fee[] memory) {
        return Store.root().schedules[hashOf(accessId, id)].read();
    }

    function hashOf(uint256 accessId, uint16 id) internal view returns (bytes32) {
        return id == 0 ? bytes32(0) : Store.access(accessId).scheduleHashes[id];
    }

    function hash(Fee[] memory fees) internal pure returns (bytes32) {
        return fees.length == 0 ? bytes32(0) : keccak256(abi.encode(fees));
    }

    function _askAll(uint256 accessId) private view returns (Fee[] memory all) {
        Attachment[] storage modules = Store.access(accessId).modules.list;
        for (uint256 i; i < modules.length; ++i) {
            if (!modules[i].hasFees) continue;
            Fee[] memory more = _ask(modules[i].module, accessId);
            if (all.length == 0) {
                all = more;
                continue;
            }
            Fee[] memory joined = new Fee[](all.length + more.length);
            for (uint256 j; j < joined.length; ++j) joined[j] = j < all.length ? all[j] : more[j - all.length];
            all = joined;
        }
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
