// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee} from "../../modules/IModule.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {FeeSchedules, Schedule} from "./FeeSchedules.sol";
import {Access, Store} from "./Store.sol";

/// @title Brings an access's schedule up to date with its modules
/// @dev Deployed once and linked, to keep the parts within the code limit.
library FeeSync {
    function sync(uint256 accessId) external returns (Schedule memory) {
        Access storage access = Store.access(accessId);
        Fee[] memory fees = FeeSchedules.quote(accessId);
        bytes32 hash = FeeSchedules.hash(fees);
        if (hash != FeeSchedules.hashOf(accessId, access.schedule)) {
            access.schedule = hash == 0 ? 0 : ++access.scheduleCount;
            access.scheduleHashes[access.schedule] = hash;
            FeeSchedules.voidRequests(access);
            Fee[] storage stored = Store.root().schedules[hash];
            for (uint256 i = stored.length; i < fees.length; ++i) stored.push(fees[i]);
            emit AccessEvents.FeesChanged(accessId, fees);
        }
        return Schedule(access.schedule, hash, fees);
    }
}
