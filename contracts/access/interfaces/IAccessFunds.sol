// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Money that belongs to no connection: credits, operators' bonds, and the earnings left at an unwrapping
interface IAccessFunds {
    /// @notice Withdraws money credited to the caller.
    function withdrawCredit(address currency, uint256 amount, address to) external;

    /// @notice Adds to the caller's free bond, from which cover is reserved when someone joins.
    function depositBond(address currency, uint256 amount) external payable;

    /// @notice Withdraws free bond, at any time.
    function withdrawBond(address currency, uint256 amount, address to) external;

    /// @notice Agrees to be the operator of a role's exact current terms. Any change to them needs a new acceptance.
    /// @param termsHash From `getOffer`.
    /// @param coverLimit The most cover that may be reserved under these terms at one time.
    function acceptTerms(uint256 accessId, uint8 role, bytes32 termsHash, uint128 coverLimit) external;

    /// @notice Stops new joins under the role's current terms. Existing connections are not affected.
    function withdrawAcceptance(uint256 accessId, uint8 role) external;

    /// @notice Holder only. Burns a wrapped access that has no open or unsettled connection, and sends its NFT to `to`.
    /// Earnings left are credited to the holder.
    function unwrap(uint256 accessId, address to) external;
}
