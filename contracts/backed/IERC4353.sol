// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @dev The ERC-165 id printed in ERC-4353. The selector of its one function is 0x5a459ed4, so we answer both.
bytes4 constant ERC4353_PRINTED_ID = 0x3a3d855f;

/// @title ERC-4353: tokens staked inside an NFT
interface IERC4353 {
    /// @notice The amount bound to `tokenId`, in the currency's smallest unit. 0 for a burnt or unknown token.
    function stakedAmount(uint256 tokenId) external view returns (uint256);
}
