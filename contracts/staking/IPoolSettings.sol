// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice What a pool starts with. The name, currency, rate and minimum time never change.
/// @param name A label for people, at most 64 bytes. May be empty.
/// @param rewardCurrency An ERC-20, or the zero address for ETH.
/// @param rewardPerSecond What one NFT earns in a second, in the currency's smallest unit. More than 0.
/// @param lockPeriod In epochs. Every other length is in seconds.
struct PoolConfig {
    string name;
    address[] collections;
    address rewardCurrency;
    uint256 rewardPerSecond;
    uint256 minStakingTime;
    uint256 lockPeriod;
    uint256 epochLength;
    uint256 unbondingPeriod;
}

/// @title What a pool's owner and managers decide
/// @notice Every setting applies to later stakes only. The owner counts as a manager, and is refused with
/// `OwnableUnauthorizedAccount` where a manager is refused with `NotPoolManager`.
interface IPoolSettings {
    event CollectionAdded(address indexed collection);
    event CollectionRemoved(address indexed collection);
    event ManagerSet(address indexed account, bool isManager);
    event UnbondingPeriodSet(uint256 period);
    event LockPeriodSet(uint256 epochs);
    event EpochLengthSet(uint256 length, uint256 startsAt);

    error NotPoolManager(address account);
    error ZeroAddress();
    /// @notice A pool always has an owner, because only an owner can close it and lift its waits.
    error PoolNeedsOwner();
    error PoolNeedsCollection();
    /// @notice A pool's modules are under host id 0.
    error WrongHostId(uint256 hostId);
    error PoolNameTooLong(uint256 length, uint256 limit);
    error InvalidRewardRate(uint256 rate, uint256 limit);
    error InvalidEpochLength(uint256 length, uint256 limit);
    error HoldTooLong(uint256 hold, uint256 limit);
    error LockTooLong(uint256 epochs, uint256 epochLength, uint256 limit);
    error UnbondingTooLong(uint256 period, uint256 limit);
    /// @notice The address does not declare ERC-721 through ERC-165, or is the reward token.
    error NotACollection(address collection);
    error CollectionAlreadyAllowed(address collection);
    error CollectionNotAllowed(address collection);
    error TooManyCollections(uint256 limit);

    /// @notice Names or dismisses a manager. Owner only.
    function setManager(address account, bool isManager) external;

    /// @notice Allows a collection, up to 32. Managers only.
    function addCollection(address collection) external;

    /// @notice Refuses new stakes from a collection. Those already staked earn and leave as before. Managers only.
    function removeCollection(address collection) external;

    /// @notice Removes one collection and adds another. Managers only.
    function replaceCollection(address removed, address added) external;

    /// @notice Replaces the whole list with up to 32 different collections. An empty one refuses every new stake, and
    /// NFTs that are staked already earn and leave as before. Managers only.
    /// @dev Emits `CollectionRemoved` for each of the old list, then `CollectionAdded` for each of the new.
    function setAllowedContracts(address[] calldata collections) external;

    /// @notice Sets the wait between unstaking and claiming, at most 90 days. Managers only.
    function setUnbondingPeriod(uint256 period) external;

    /// @notice Sets the lock, in epochs, to at most 4 years. Managers only.
    function setLockPeriod(uint256 epochs) external;

    /// @notice Sets the length of every epoch after the current one. Managers only.
    function setEpochLength(uint256 length) external;

    function name() external view returns (string memory);

    function managers() external view returns (address[] memory);

    /// @notice The collections that can be staked now.
    function allowedContracts() external view returns (address[] memory);

    function minStakingTime() external view returns (uint256);

    /// @notice The lock, in epochs.
    function lockPeriod() external view returns (uint256);

    /// @notice How long an NFT staked now must stay: the minimum time or the lock, whichever is longer.
    function holdPeriod() external view returns (uint256);

    function unbondingPeriod() external view returns (uint256);

    /// @return number Counts from 1, and goes up by one at each boundary.
    /// @return length The length of this epoch.
    /// @return endsAt The next boundary.
    /// @return nextLength The length of the epochs after it.
    function currentEpoch() external view returns (uint256 number, uint256 length, uint256 endsAt, uint256 nextLength);
}
