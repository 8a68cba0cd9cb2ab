// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Errors} from "@openzeppelin/contracts/utils/Errors.sol";

import {AccessErrors} from "./interfaces/AccessErrors.sol";
import {IDiamondLoupe} from "./interfaces/IDiamondLoupe.sol";
import {Part} from "./Part.sol";
import {Route, Routes} from "./Routes.sol";
import {SELECTOR_COUNT, Selectors} from "./Selectors.sol";

/// @title Hands each call that the registry has no function for to the one part that has
/// @notice The registry is larger than one contract may be, so its parts run on its storage by DELEGATECALL. The table
/// and the parts' addresses are code. Nothing can be added, replaced or upgraded.
abstract contract Router is IDiamondLoupe {
    /// @dev One for each `Route`.
    uint256 private constant FACETS = 12;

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

    /// @param firstPart Each part names the next, in the order of `Route`.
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

    // solhint-disable-next-line no-complex-fallback
    fallback() external payable {
        Route route = Routes.find(msg.sig);
        if (route != Route.Registry) {
            address part = _addressOf(route);
            // Hands back the part's answer, or its reason if it gives one. Solidity would copy each twice.
            // solhint-disable-next-line no-inline-assembly
            assembly ("memory-safe") {
                let data := mload(0x40)
                calldatacopy(data, 0, calldatasize())
                let succeeded := delegatecall(gas(), part, data, calldatasize(), 0, 0)
                returndatacopy(data, 0, returndatasize())
                if succeeded {
                    return(data, returndatasize())
                }
                if returndatasize() {
                    revert(data, returndatasize())
                }
            }
        }
        revert Errors.FailedCall();
    }

    /// @notice The first part. Each names the next, so asking them in turn lists them all, as `facetAddresses` does.
    function nextPart() external view returns (address) {
        return RENEWALS;
    }

    /// @inheritdoc IDiamondLoupe
    function facetAddress(bytes4 selector) external view returns (address) {
        bytes4[SELECTOR_COUNT] memory known = Selectors.all();
        for (uint256 i; i < known.length; ++i) if (known[i] == selector) return _addressOf(Routes.find(selector));
        return address(0);
    }

    /// @inheritdoc IDiamondLoupe
    function facetAddresses() external view returns (address[] memory all) {
        all = new address[](FACETS);
        for (uint256 i; i < FACETS; ++i) all[i] = _addressOf(Route(i));
    }

    /// @inheritdoc IDiamondLoupe
    function facetFunctionSelectors(address facet) external view returns (bytes4[] memory selectors) {
        Facet[] memory all = facets();
        for (uint256 i; i < FACETS; ++i) if (all[i].facetAddress == facet) return all[i].functionSelectors;
    }

    /// @inheritdoc IDiamondLoupe
    function facets() public view returns (Facet[] memory all) {
        bytes4[SELECTOR_COUNT] memory known = Selectors.all();
        uint256[FACETS] memory counts;
        for (uint256 i; i < known.length; ++i) ++counts[uint256(Routes.find(known[i]))];
        all = new Facet[](FACETS);
        for (uint256 i; i < FACETS; ++i) all[i] = Facet(_addressOf(Route(i)), new bytes4[](counts[i]));
        for (uint256 i = known.length; i != 0; --i) {
            uint256 index = uint256(Routes.find(known[i - 1]));
            all[index].functionSelectors[--counts[index]] = known[i - 1];
        }
    }

    function _addressOf(Route route) private view returns (address) {
        if (route == Route.Renewals) return RENEWALS;
        if (route == Route.Joins) return JOINS;
        if (route == Route.Moves) return MOVES;
        if (route == Route.Orders) return ORDERS;
        if (route == Route.Entries) return ENTRIES;
        if (route == Route.Invitations) return INVITATIONS;
        if (route == Route.Admin) return ADMIN;
        if (route == Route.Funds) return FUNDS;
        if (route == Route.ConnectionViews) return CONNECTION_VIEWS;
        if (route == Route.AccessViews) return ACCESS_VIEWS;
        if (route == Route.Metadata) return METADATA;
        return address(this);
    }
}
