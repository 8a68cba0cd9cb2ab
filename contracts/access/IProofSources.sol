// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A custom proof
interface IProof {
    /// @notice Whether `account` qualifies for `role`. It gets 300,000 gas, and a failure counts as no.
    /// @param id The proof's `id` field, free for the contract to interpret.
    function proves(uint256 accessId, address account, uint8 role, uint256 id) external view returns (bool);
}

/// @title What the address-list proof reads
interface IListSource {
    /// @notice Whether `account` is on the list, be the list inclusive or exclusive.
    function contains(address account) external view returns (bool);
}

/// @title What the staked proof reads
interface IStakeSource {
    /// @notice How many NFTs `account` has staked now. Unbonding ones do not count.
    function stakedCount(address account) external view returns (uint256);
}

/// @title What the backing proof reads
interface IBackingSource {
    /// @notice The total of `currency` inside the tokens that `account` owns. Its cost does not grow with their number.
    function backingOf(address account, address currency) external view returns (uint256);
}
