// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";

import {ModuleHost} from "../modules/ModuleHost.sol";
import {Modules} from "../modules/ModuleList.sol";
import {IPoolSettings, PoolConfig} from "./IPoolSettings.sol";
import {PoolRewards} from "./PoolRewards.sol";
import {PoolRules, Rules} from "./PoolRules.sol";

/// @title The part of a pool that its owner and managers set
abstract contract PoolSettings is IPoolSettings, PoolRewards, ModuleHost {
    using EnumerableSet for EnumerableSet.AddressSet;
    using PoolRules for Rules;

    uint256 internal constant HOST_ID = 0;
    uint256 private constant MAX_COLLECTIONS = 32;
    uint256 private constant MAX_NAME_BYTES = 64;

    /// @inheritdoc IPoolSettings
    string public name;
    mapping(uint256 rulesId => Rules) internal _rules;
    EnumerableSet.AddressSet internal _collections;
    Modules internal _modules;
    EnumerableSet.AddressSet private _managers;

    modifier onlyManager() {
        _checkManager();
        _;
    }

    /// @inheritdoc IPoolSettings
    function setManager(address account, bool isManager) external onlyOwner {
        if (account == address(0)) revert ZeroAddress();
        if (isManager ? _managers.add(account) : _managers.remove(account)) emit ManagerSet(account, isManager);
    }

    /// @inheritdoc IPoolSettings
    function addCollection(address collection) external onlyManager {
        _addCollection(collection);
    }

    /// @inheritdoc IPoolSettings
    function removeCollection(address collection) external onlyManager {
        _removeCollection(collection);
    }

    /// @inheritdoc IPoolSettings
    function replaceCollection(address removed, address added) external onlyManager {
        _removeCollection(removed);
        _addCollection(added);
    }

    /// @inheritdoc IPoolSettings
    function setAllowedContracts(address[] calldata collections) external onlyManager {
        for (uint256 i = _collections.length(); i != 0; --i) _removeCollection(_collections.pos(i - 1));
        _addCollections(collections);
    }

    /// @inheritdoc IPoolSettings
    function setUnbondingPeriod(uint256 period) external onlyManager {
        Rules memory rules = _currentRules();
        rules.setUnbonding(period);
        _adopt(rules);
        emit UnbondingPeriodSet(period);
    }

    /// @inheritdoc IPoolSettings
    function setLockPeriod(uint256 epochs) external onlyManager {
        Rules memory rules = _currentRules();
        rules.setLock(epochs, block.timestamp);
        _adopt(rules);
        emit LockPeriodSet(epochs);
    }

    /// @inheritdoc IPoolSettings
    function setEpochLength(uint256 length) external onlyManager {
        Rules memory rules = _currentRules();
        rules.setEpochLength(length, block.timestamp);
        _adopt(rules);
        emit EpochLengthSet(length, rules.boundary);
    }

    /// @inheritdoc IPoolSettings
    function managers() external view returns (address[] memory) {
        return _managers.values();
    }

    /// @inheritdoc IPoolSettings
    function allowedContracts() external view returns (address[] memory) {
        return _collections.values();
    }

    /// @inheritdoc IPoolSettings
    function minStakingTime() external view returns (uint256) {
        return _currentRules().minStakingTime;
    }

    /// @inheritdoc IPoolSettings
    function lockPeriod() external view returns (uint256) {
        return _currentRules().lockPeriod;
    }

    /// @inheritdoc IPoolSettings
    function holdPeriod() external view returns (uint256) {
        return _currentRules().holdAt(block.timestamp);
    }

    /// @inheritdoc IPoolSettings
    function unbondingPeriod() external view returns (uint256) {
        return _currentRules().unbondingPeriod;
    }

    /// @inheritdoc IPoolSettings
    function currentEpoch() external view returns (uint256 number, uint256 length, uint256 endsAt, uint256 nextLength) {
        Rules memory rules = _currentRules();
        (number, endsAt) = rules.epochAt(block.timestamp);
        return (number, rules.lengthAt(block.timestamp), endsAt, rules.epochLength);
    }

    /// @notice Always reverts.
    function renounceOwnership() public pure override {
        revert PoolNeedsOwner();
    }

    function _configure(PoolConfig calldata config) internal {
        uint256 length = bytes(config.name).length;
        if (length > MAX_NAME_BYTES) revert PoolNameTooLong(length, MAX_NAME_BYTES);
        if (config.collections.length == 0) revert PoolNeedsCollection();

        name = config.name;
        _adopt(PoolRules.create(config, block.timestamp));
        _addCollections(config.collections);
    }

    /// @dev ERC-20 has the same `transferFrom`, so without this an amount of reward tokens could pass for an NFT.
    function _checkCollection(address collection) internal view {
        if (collection == address(0)) revert ZeroAddress();
        if (collection == rewardCurrency() || !ERC165Checker.supportsInterface(collection, type(IERC721).interfaceId)) {
            revert NotACollection(collection);
        }
    }

    function _modulesChanged(uint256) internal override {
        _state.hasModules = _modules.list.length != 0;
    }

    function _checkModuleOwner(uint256) internal view override {
        _checkOwner();
    }

    function _modulesOf(uint256 hostId) internal view override returns (Modules storage) {
        if (hostId != HOST_ID) revert WrongHostId(hostId);
        return _modules;
    }

    function _addCollections(address[] calldata collections) private {
        for (uint256 i; i < collections.length; ++i) _addCollection(collections[i]);
    }

    function _addCollection(address collection) private {
        _checkCollection(collection);
        if (!_collections.add(collection)) revert CollectionAlreadyAllowed(collection);
        if (_collections.length() > MAX_COLLECTIONS) revert TooManyCollections(MAX_COLLECTIONS);
        emit CollectionAdded(collection);
    }

    function _removeCollection(address collection) private {
        if (!_collections.remove(collection)) revert CollectionNotAllowed(collection);
        emit CollectionRemoved(collection);
    }

    /// @dev Stores a new version. The increment is checked, so one that a position points at is never overwritten.
    function _adopt(Rules memory rules) private {
        _rules[++_state.rulesId] = rules;
    }

    function _currentRules() private view returns (Rules memory) {
        return _rules[_state.rulesId];
    }

    function _checkManager() private view {
        if (msg.sender != owner() && !_managers.contains(msg.sender)) revert NotPoolManager(msg.sender);
    }
}
