// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What marketplaces read
interface IAccessMetadata {
    /// @notice What `tokenURI` gives. While connections bind a wrapped NFT, it is a document that says so, until when,
    /// and what freeing it costs, with the usual URI as `content_uri`. Otherwise it is `getMetadataUri`.
    function marketUri(uint256 accessId) external view returns (string memory);

    /// @notice The collection's metadata (ERC-7572).
    function contractURI() external pure returns (string memory);
}
