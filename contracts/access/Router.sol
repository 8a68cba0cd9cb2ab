// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Errors} from "@openzeppelin/contracts/utils/Errors.sol";

import {AccessErrors} from "./interfaces/AccessErrors.sol";
import {IDiamondLoupe} from "./interfaces/IDiamondLoupe.sol";
import {Part} from "./Part.sol";
import {Routes} from "./Routes.sol";

/// @title Hands each call that the registry has no function for to the one part that has
/// @notice The registry is larger than one contract may be, so its parts run on its storage by DELEGATECALL. The table
/// and the parts' addresses are code. Nothing can be added, replaced or upgraded.
abstract contract Router is IDiamondLoupe {
    address private immutable RENEWALS;
    address private immutable JOINS;
    address private immutable MOVES;
    address private immutable ORDERS;
    address private immutable ENTRIES;
    address private immutable INVITATIONS;
    address private immutable ADMIN;
    address private immutable FUNDS;
    address private immutable CONNECTION_VIEWS;
    address private immutable ACCESS_VIEWS;
    address private immutable METADATA;

    /// @param firstPart Each part names the next, in the order of `Routes`.
    constructor(address firstPart) {
        RENEWALS = firstPart;
        JOINS = Part(RENEWALS).nextPart();
        MOVES = Part(JOINS).nextPart();
        ORDERS = Part(MOVES).nextPart();
        ENTRIES = Part(ORDERS).nextPart();
        INVITATIONS = Part(ENTRIES).nextPart();
        ADMIN = Part(INVITATIONS).nextPart();
        FUNDS = Part(ADMIN).nextPart();
        CONNECTION_VIEWS = Part(FUNDS).nextPart();
        ACCESS_VIEWS = Part(CONNECTION_VIEWS).nextPart();
        METADATA = Part(ACCESS_VIEWS).nextPart();

        Facet[] memory all = facets();
        FacetCut[] memory added = new FacetCut[](all.length);
        for (uint256 i; i < all.length; ++i) added[i] = FacetCut(all[i].facetAddress, 0, all[i].functionSelectors);
        emit DiamondCut(added, address(0), "");
    }

    receive() external payable {
        revert AccessErrors.DirectPaymentRefused();
    }

    fallback(bytes calldata data) external payable returns (bytes memory) {
        return Address.functionDelegateCall(_route(), data);
    }

    /// @notice The first part. Each names the next, so asking them in turn lists them all, as `facetAddresses` does.
    function nextPart() external view returns (address) {
        return RENEWALS;
    }

    /// @inheritdoc IDiamondLoupe
    function facetAddress(bytes4 selector) external view returns (address) {
        uint256 index = Routes.find(selector);
        return index > Routes.PARTS ? address(0) : _part(index);
    }

    /// @inheritdoc IDiamondLoupe
    function facetAddresses() external view returns (address[] memory all) {
        all = new address[](Routes.PARTS + 1);
        for (uint256 i; i < all.length; ++i) all[i] = _part(i);
    }

    /// @inheritdoc IDiamondLoupe
    function facetFunctionSelectors(address facet) external view returns (bytes4[] memory selectors) {
        for (uint256 i; i <= Routes.PARTS; ++i) if (_part(i) == facet) return Routes.list(i);
    }

    /// @inheritdoc IDiamondLoupe
    function facets() public view returns (Facet[] memory all) {
        all = new Facet[](Routes.PARTS + 1);
        for (uint256 i; i < all.length; ++i) all[i] = Facet(_part(i), Routes.list(i));
    }

    function _route() private view returns (address) {
        uint256 index = Routes.find(msg.sig);
        if (index >= Routes.PARTS) revert Errors.FailedCall();
        return _part(index);
    }

    /// @dev After the parts comes the registry itself.
    function _part(uint256 index) private view returns (address) {
        if (index == 0) return RENEWALS;
        if (index == 1) return JOINS;
        if (index == 2) return MOVES;
        if (index == 3) return ORDERS;
        if (index == 4) return ENTRIES;
        if (index == 5) return INVITATIONS;
        if (index == 6) return ADMIN;
        if (index == 7) return FUNDS;
        if (index == 8) return CONNECTION_VIEWS;
        if (index == 9) return ACCESS_VIEWS;
        return index == 10 ? METADATA : address(this);
    }
}
