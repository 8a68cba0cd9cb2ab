// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";

import {Module} from "../modules/IModuleHost.sol";
import {PoolConfig} from "./IPoolSettings.sol";
import {RewardTerms} from "./RewardTerms.sol";
import {StakingPool} from "./StakingPool.sol";

/// @title Lets anyone create a staking pool
/// @notice It has no owner, and no power over a pool once that is made.
contract StakingPoolFactory {
    using EnumerableSet for EnumerableSet.AddressSet;

    address private immutable IMPLEMENTATION = address(new StakingPool());

    EnumerableSet.AddressSet private _pools;
    mapping(address creator => uint256) private _createdCount;

    event PoolCreated(
        address indexed pool,
        address indexed owner,
        address indexed rewardCurrency,
        uint256 rewardPerSecond,
        string name
    );

    /// @notice Creates an unfunded pool that the caller owns.
    /// @param modules Gates that decide who may stake. May be empty.
    function createPool(PoolConfig calldata config, Module[] calldata modules) external returns (address pool) {
        // Only this creator can have this address, so funds sent to it can't reach another's pool after a reorg.
        bytes32 salt = keccak256(abi.encode(msg.sender, _createdCount[msg.sender]++));
        pool = Clones.cloneDeterministicWithImmutableArgs(IMPLEMENTATION, RewardTerms.encode(config), salt);
        _pools.add(pool);
        // Comes before the pool's own events, so that an indexer knows the pool by then.
        emit PoolCreated(pool, msg.sender, config.rewardCurrency, config.rewardPerSecond, config.name);
        StakingPool(payable(pool)).initialize(msg.sender, config, modules);
    }

    /// @notice The contract whose code every pool runs.
    function implementation() external view returns (address) {
        return IMPLEMENTATION;
    }

    /// @notice Whether this factory made `pool`. Check it before approving NFTs to an address from a link.
    function isPool(address pool) external view returns (bool) {
        return _pools.contains(pool);
    }

    function poolCount() external view returns (uint256) {
        return _pools.length();
    }

    /// @notice Up to `limit` pools from index `offset` on, oldest first.
    function getPools(uint256 offset, uint256 limit) external view returns (address[] memory) {
        return _pools.values(offset, Math.saturatingAdd(offset, limit));
    }
}
