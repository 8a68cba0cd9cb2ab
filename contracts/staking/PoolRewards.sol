// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";

import {IStakeSource} from "../access/IProofSources.sol";
import {Currency} from "../common/Currency.sol";
import {Probe} from "../common/Probe.sol";
import {IPoolRewards} from "./IPoolRewards.sol";
import {PoolState, RewardMath, Staker} from "./RewardMath.sol";
import {RewardTerms} from "./RewardTerms.sol";

/// @title The part of a pool that holds and pays rewards
abstract contract PoolRewards is IPoolRewards, IStakeSource, Ownable2Step, ReentrancyGuardTransient {
    using Checkpoints for Checkpoints.Trace208;
    using RewardMath for PoolState;
    using RewardMath for Staker;

    PoolState internal _state;
    mapping(address account => Staker) internal _stakers;
    /// @dev `idle` at each update that raised it. Only views read it, so a position need not store its rewards.
    Checkpoints.Trace208 private _idleHistory;

    receive() external payable {
        fund(msg.value);
    }

    /// @inheritdoc IPoolRewards
    function update() external nonReentrant {
        _updateAndStore();
    }

    /// @inheritdoc IPoolRewards
    function claimRewards() external returns (uint256 amount) {
        return claimRewardsTo(msg.sender);
    }

    /// @inheritdoc IPoolRewards
    function close() external onlyOwner nonReentrant {
        PoolState memory pool = _state;
        _update(pool);
        if (pool.closed) revert PoolClosed();
        pool.closed = true;
        pool.funded = 0;
        _state.store(pool);
        emit Closed();
    }

    /// @inheritdoc IPoolRewards
    function withdrawUnearned(address to) external onlyOwner nonReentrant returns (uint256 amount) {
        if (!_state.closed) revert PoolStillOpen();
        (, amount, ) = rewardFunds();
        emit UnearnedWithdrawn(to, amount);
        Currency.push(rewardCurrency(), to, amount);
    }

    /// @inheritdoc IPoolRewards
    function isClosed() external view returns (bool) {
        return _state.closed;
    }

    /// @inheritdoc IPoolRewards
    function totalStaked() external view returns (uint256) {
        return _state.staked;
    }

    /// @inheritdoc IStakeSource
    function stakedCount(address account) external view returns (uint256) {
        return _stakers[account].staked;
    }

    /// @inheritdoc IPoolRewards
    function earned(address account) external view returns (uint256) {
        return uint256(_stakerNow(account).owed) * rewardPerSecond();
    }

    /// @inheritdoc IPoolRewards
    function stakingTime(address account) external view returns (uint256) {
        return _stakerNow(account).stakingTime;
    }

    /// @inheritdoc IPoolRewards
    function fundsRunOutAt() external view returns (uint256) {
        PoolState memory pool = _state;
        return pool.staked == 0 ? type(uint256).max : pool.updatedAt + pool.secondsLeft();
    }

    /// @inheritdoc IPoolRewards
    function fund(uint256 amount) public payable nonReentrant {
        if (_state.closed) revert PoolClosed();
        emit Funded(msg.sender, amount);
        // The update books the past against the funds counted before, so new ones never pay for a pause.
        Currency.pull(rewardCurrency(), amount);
        _updateAndStore();
    }

    /// @inheritdoc IPoolRewards
    function claimRewardsTo(address to) public nonReentrant returns (uint256 amount) {
        PoolState memory pool = _state;
        _update(pool);
        Staker memory staker = _stakers[msg.sender];
        staker.catchUp(pool);
        uint56 owed = staker.owed;
        amount = uint256(owed) * rewardPerSecond();

        staker.owed = 0;
        pool.owed -= owed;
        pool.funded = uint56(Math.saturatingSub(pool.funded, owed));
        _stakers[msg.sender] = staker;
        _state.store(pool);

        if (amount != 0) emit RewardsClaimed(msg.sender, to, amount);
        Currency.push(rewardCurrency(), to, amount);
    }

    /// @inheritdoc IPoolRewards
    function rewardCurrency() public view returns (address currency) {
        (currency, ) = RewardTerms.read();
    }

    /// @inheritdoc IPoolRewards
    function rewardPerSecond() public view returns (uint256 rate) {
        (, rate) = RewardTerms.read();
    }

    /// @inheritdoc IPoolRewards
    function rewardFunds() public view returns (uint256 owed, uint256 unearned, uint256 uncounted) {
        PoolState memory pool = _advanced();
        uint256 balance = _rewardBalance();
        uint256 rate = rewardPerSecond();
        owed = pool.owed * rate;
        unearned = Math.saturatingSub(balance, owed);
        if (!pool.closed) uncounted = Math.saturatingSub(RewardMath.covered(balance, rate), pool.funded) * rate;
    }

    /// @dev Books rewards up to now, then counts the balance for the time to come. The caller stores the result.
    function _update(PoolState memory pool) internal {
        uint40 idleBefore = pool.idle;
        pool.advance(block.timestamp);
        if (pool.idle != idleBefore) _idleHistory.push(pool.updatedAt, pool.idle);
        if (!pool.closed) pool.funded = RewardMath.covered(_rewardBalance(), rewardPerSecond());
    }

    /// @dev What one NFT earned between two times, each of which is now or the time of an update.
    function _earnedBetween(uint40 from, uint40 to) internal view returns (uint256) {
        return uint256(to - from - (_idleAt(to) - _idleAt(from))) * rewardPerSecond();
    }

    /// @dev A token that fails to answer counts as holding nothing: that pauses rewards, and blocks no exit.
    function _rewardBalance() internal view returns (uint256) {
        address currency = rewardCurrency();
        if (currency == Currency.ETH) return address(this).balance;
        return Probe.ask(currency, abi.encodeCall(IERC20.balanceOf, (address(this))));
    }

    function _updateAndStore() private {
        PoolState memory pool = _state;
        _update(pool);
        _state.store(pool);
    }

    function _stakerNow(address account) private view returns (Staker memory staker) {
        staker = _stakers[account];
        staker.catchUp(_advanced());
    }

    function _advanced() private view returns (PoolState memory pool) {
        pool = _state;
        pool.advance(block.timestamp);
    }

    function _idleAt(uint40 time) private view returns (uint208) {
        return time == block.timestamp ? _advanced().idle : _idleHistory.upperLookup(time);
    }
}
