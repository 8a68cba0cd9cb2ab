// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The read-only half of ERC-2535, by which explorers find every part's functions
/// @dev ERC-165 id 0x48e2b093. There is no `diamondCut`.
interface IDiamondLoupe {
    struct Facet {
        address facetAddress;
        bytes4[] functionSelectors;
    }

    /// @param action Always 0, which adds.
    struct FacetCut {
        address facetAddress;
        uint8 action;
        bytes4[] functionSelectors;
    }

    /// @notice Emitted once, at deployment.
    event DiamondCut(FacetCut[] cut, address init, bytes data);

    /// @notice Every part with its functions, and last the registry with its own.
    function facets() external view returns (Facet[] memory);

    /// @notice Empty for an address that is not a part.
    function facetFunctionSelectors(address facet) external view returns (bytes4[] memory);

    /// @notice Every part, and last the registry.
    function facetAddresses() external view returns (address[] memory);

    /// @notice The zero address for a function that the registry does not have.
    function facetAddress(bytes4 selector) external view returns (address);
}
