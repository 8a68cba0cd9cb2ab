// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The registry's functions for operators
interface IAccessBonds {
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

    /// @notice The part of an operator's bond that is not reserved.
    function bondOf(address agent, address currency) external view returns (uint256);
}
