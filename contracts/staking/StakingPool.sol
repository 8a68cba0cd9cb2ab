// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IERC721Receiver} from "@openzeppelin/contracts/token/ERC721/IERC721Receiver.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";

import {Currency} from "../common/Currency.sol";
import {Probe} from "../common/Probe.sol";
import {Module} from "../modules/IModuleHost.sol";
import {ModuleList, Modules} from "../modules/ModuleList.sol";
import {PoolConfig} from "./IPoolSettings.sol";
import {IStakingPool, Position} from "./IStakingPool.sol";
import {NftCustody} from "./NftCustody.sol";
import {PoolRules, Rules} from "./PoolRules.sol";
import {PoolSettings} from "./PoolSettings.sol";
import {PoolState, RewardMath, Staker} from "./RewardMath.sol";

/// @title A pool that pays for staked NFTs by the second
/// @notice Each pool is a minimal clone of one copy of this contract, made by `StakingPoolFactory`. None can be upgraded.
contract StakingPool is IStakingPool, IERC721Receiver, PoolSettings {
    using EnumerableSet for EnumerableSet.AddressSet;
    using ModuleList for Modules;
    using PoolRules for Rules;
    using RewardMath for PoolState;
    using RewardMath for Staker;

    /// @dev A position, in one slot. Its dates follow from `stakedAt` and the rules that it points at.
    struct Stake {
        address owner;
        uint40 stakedAt;
        uint40 unstakedAt;
        uint16 rulesId;
    }

    /// @dev The gas that a payment must have had before `claim` believes that it cannot be made.
    uint256 private constant PAYMENT_GAS = 400_000;

    address private immutable FACTORY = msg.sender;

    mapping(address collection => mapping(uint256 id => Stake)) private _stakes;

    error NotPoolFactory(address account);

    /// @dev The copy that clones run allows no collection, takes no funds, and is owned by a factory that never calls it.
    constructor() Ownable(msg.sender) {
        _state.closed = true;
    }

    /// @notice Sets up a clone. The factory calls it once, in the transaction that makes the clone.
    function initialize(address firstOwner, PoolConfig calldata config, Module[] calldata modules) external {
        if (msg.sender != FACTORY) revert NotPoolFactory(msg.sender);
        _transferOwnership(firstOwner);
        _configure(config);
        for (uint256 i; i < modules.length; ++i) _registerModule(HOST_ID, modules[i]);
    }

    /// @inheritdoc IStakingPool
    function stake(address collection, uint256[] calldata ids) external {
        stake(collection, ids, type(uint256).max, type(uint256).max);
    }

    /// @notice Stakes an NFT that was sent by `safeTransferFrom`, for the account that it came from.
    /// @param data Empty, or `abi.encode(maxHold, maxUnbonding)`.
    function onERC721Received(
        address,
        address from,
        uint256 id,
        bytes calldata data
    ) external nonReentrant returns (bytes4) {
        if (from == address(0)) revert ZeroAddress();
        if (from == address(this)) revert NftNotReturned(msg.sender, id);
        (uint256 maxHold, uint256 maxUnbonding) = (type(uint256).max, type(uint256).max);
        if (data.length == 64) (maxHold, maxUnbonding) = abi.decode(data, (uint256, uint256));
        else if (data.length != 0) revert InvalidStakeData();

        uint256[] memory ids = new uint256[](1);
        ids[0] = id;
        _open(from, msg.sender, ids, maxHold, maxUnbonding);
        NftCustody.checkHeld(msg.sender, id);
        return this.onERC721Received.selector;
    }

    /// @inheritdoc IStakingPool
    function unstake(address collection, uint256[] calldata ids) external nonReentrant {
        if (ids.length == 0) revert NoNftsGiven();
        PoolState memory pool = _state;
        _update(pool);
        bool[] memory leaving = _stop(collection, ids, pool.closed);

        // `_stop` found a staked position of the caller's for each id, so the count fits.
        Staker memory staker = _stakers[msg.sender];
        staker.catchUp(pool);
        staker.staked -= uint32(ids.length);
        pool.staked -= uint32(ids.length);
        _stakers[msg.sender] = staker;
        _state.store(pool);

        emit Unstaked(msg.sender, collection, ids);
        for (uint256 i; i < ids.length; ++i) {
            if (leaving[i]) NftCustody.push(collection, ids[i], msg.sender);
        }
    }

    /// @inheritdoc IStakingPool
    function claim(address collection, uint256[] calldata ids) external {
        _release(collection, ids);

        // The pool calls its own `claimRewards` for the same sender, so that a payment which fails is undone whole,
        // even with a token that moves the money and then reports failure.
        uint256 available = gasleft();
        if (LowLevelCall.delegatecallNoReturn(address(this), abi.encodeCall(this.claimRewards, ()))) return;
        // Without this, a wallet's gas estimate would settle on the cheaper call, which leaves the rewards behind.
        if (available < PAYMENT_GAS) revert Probe.NotEnoughGas();
        emit RewardsDeferred(msg.sender);
    }

    /// @inheritdoc IStakingPool
    function returnStray(address collection, uint256 id, address to) external onlyOwner nonReentrant {
        if (to == address(0) || to == address(this)) revert Currency.InvalidRecipient(to);
        if (_stakes[collection][id].owner != address(0)) revert AlreadyStaked(collection, id);
        _checkCollection(collection);

        emit StrayReturned(collection, id, to);
        uint256 rewards = _rewardBalance();
        NftCustody.push(collection, id, to);
        if (_rewardBalance() < rewards) revert StrayHoldsRewards(collection, id);
    }

    /// @inheritdoc IStakingPool
    function getPosition(address collection, uint256 id) external view returns (Position memory position) {
        Stake memory entry = _stakes[collection][id];
        position.collection = collection;
        position.id = id;
        if (entry.owner == address(0)) return position;

        Rules memory rules = _rules[entry.rulesId];
        bool staked = entry.unstakedAt == 0;
        position.owner = entry.owner;
        position.stakedAt = entry.stakedAt;
        position.unlockAt = entry.stakedAt + rules.holdAt(entry.stakedAt);
        position.unbondingPeriod = rules.unbondingPeriod;
        position.unstakedAt = entry.unstakedAt;
        position.releaseAt = staked ? 0 : _releaseAt(entry);
        position.rewardPerSecond = rewardPerSecond();
        position.accrued = _earnedBetween(entry.stakedAt, staked ? uint40(block.timestamp) : entry.unstakedAt);
    }

    /// @inheritdoc IStakingPool
    function stake(
        address collection,
        uint256[] calldata ids,
        uint256 maxHold,
        uint256 maxUnbonding
    ) public nonReentrant {
        if (ids.length == 0) revert NoNftsGiven();
        _open(msg.sender, collection, ids, maxHold, maxUnbonding);
        for (uint256 i; i < ids.length; ++i) NftCustody.pull(collection, ids[i]);
    }

    /// @dev The one way in: makes every entry check and records the positions.
    function _open(
        address account,
        address collection,
        uint256[] memory ids,
        uint256 maxHold,
        uint256 maxUnbonding
    ) private {
        PoolState memory pool = _state;
        _update(pool);
        if (pool.closed) revert PoolClosed();
        if (!_collections.contains(collection)) revert CollectionNotAllowed(collection);
        if (pool.hasModules) _modules.admit(HOST_ID, account);
        Rules memory rules = _rules[pool.rulesId];
        uint256 hold = rules.holdAt(block.timestamp);
        if (hold > maxHold) revert HoldAboveLimit(hold, maxHold);
        if (rules.unbondingPeriod > maxUnbonding) revert UnbondingAboveLimit(rules.unbondingPeriod, maxUnbonding);

        mapping(uint256 id => Stake) storage stakes = _stakes[collection];
        Stake memory entry = Stake(account, uint40(block.timestamp), 0, pool.rulesId);
        for (uint256 i; i < ids.length; ++i) {
            uint256 id = ids[i];
            if (stakes[id].owner != address(0)) revert AlreadyStaked(collection, id);
            stakes[id] = entry;
        }

        uint32 count = SafeCast.toUint32(ids.length);
        Staker memory staker = _stakers[account];
        staker.catchUp(pool);
        pool.staked += count;
        // A staker's count is part of the pool's, which has just been checked.
        unchecked {
            staker.staked += count;
        }
        _stakers[account] = staker;
        _state.store(pool);
        emit Staked(account, collection, ids, block.timestamp + hold, rules.unbondingPeriod);
    }

    /// @dev Starts the unbonding of the caller's positions, and deletes those that have none to wait for.
    function _stop(address collection, uint256[] calldata ids, bool closed) private returns (bool[] memory leaving) {
        leaving = new bool[](ids.length);
        mapping(uint256 id => Stake) storage stakes = _stakes[collection];
        Rules memory rules;
        // Versions count from 1, so the first position always loads its own.
        uint256 loadedId;
        for (uint256 i; i < ids.length; ++i) {
            uint256 id = ids[i];
            Stake storage entry = stakes[id];
            // Read together, the fields cost one load.
            (address staker, uint256 unstakedAt) = (entry.owner, entry.unstakedAt);
            (uint256 stakedAt, uint256 rulesId) = (entry.stakedAt, entry.rulesId);
            if (staker != msg.sender) revert NotStaker(collection, id, msg.sender);
            if (unstakedAt != 0) revert AlreadyUnstaked(id, _releaseAt(entry));
            if (rulesId != loadedId) (rules, loadedId) = (_rules[rulesId], rulesId);
            uint256 unlockAt = stakedAt + rules.holdAt(stakedAt);
            if (block.timestamp < unlockAt && !closed) revert StillLocked(id, unlockAt);

            if (rules.unbondingPeriod == 0 || closed) {
                leaving[i] = true;
                delete stakes[id];
            } else {
                entry.unstakedAt = uint40(block.timestamp);
            }
        }
    }

    /// @dev Returns the caller's unbonded NFTs.
    function _release(address collection, uint256[] calldata ids) private nonReentrant {
        if (ids.length == 0) revert NoNftsGiven();
        bool closed = _state.closed;
        for (uint256 i; i < ids.length; ++i) {
            uint256 id = ids[i];
            Stake memory entry = _stakes[collection][id];
            if (entry.owner != msg.sender) revert NotStaker(collection, id, msg.sender);
            if (entry.unstakedAt == 0) revert NotUnstaked(id);
            uint256 releaseAt = _releaseAt(entry);
            if (block.timestamp < releaseAt && !closed) revert StillUnbonding(id, releaseAt);
            delete _stakes[collection][id];
        }
        emit Claimed(msg.sender, collection, ids);
        for (uint256 i; i < ids.length; ++i) NftCustody.push(collection, ids[i], msg.sender);
    }

    function _releaseAt(Stake memory entry) private view returns (uint256) {
        return uint256(entry.unstakedAt) + _rules[entry.rulesId].unbondingPeriod;
    }
}
