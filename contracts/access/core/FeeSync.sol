// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";

import {Probe} from "../../common/Probe.sol";
import {FeeList} from "../../modules/FeeList.sol";
import {Fee, IFreezable} from "../../modules/IModule.sol";
import {Attachment} from "../../modules/ModuleList.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {FeeSchedules} from "./FeeSchedules.sol";
import {Access, Asking, Store} from "./Store.sol";

/// @title Brings an access's schedule up to date with its modules
/// @dev Deployed once and linked, to keep the parts within the code limit.
library FeeSync {
    /// @return The id of the schedule that now applies.
    function sync(uint256 accessId) external returns (uint16) {
        Access storage access = Store.access(accessId);
        Fee[] memory fees = FeeSchedules.quote(accessId);
        bytes32 hash = FeeSchedules.hash(fees);
        if (hash != FeeSchedules.hashOf(accessId, access.schedule)) {
            access.schedule = hash == 0 ? 0 : ++access.scheduleCount;
            access.scheduleHashes[access.schedule] = hash;
            FeeSchedules.voidRequests(access);
            FeeList storage stored = Store.root().schedules[hash];
            if (stored.length() != fees.length) stored.write(fees);
            emit AccessEvents.FeesChanged(accessId, fees);
        }
        Attachment[] storage modules = access.modules.list;
        if (modules.length != 0) access.asking = _areFrozen(modules) ? Asking.FeesFrozen : Asking.EachTime;
        return access.schedule;
    }

    function _areFrozen(Attachment[] storage modules) private view returns (bool) {
        for (uint256 i; i < modules.length; ++i) {
            if (!modules[i].hasFees) continue;
            address module = modules[i].module;
            if (!ERC165Checker.supportsERC165InterfaceUnchecked(module, type(IFreezable).interfaceId)) return false;
            if (Probe.ask(module, abi.encodeCall(IFreezable.isFrozen, ())) != 1) return false;
        }
        return true;
    }
}
