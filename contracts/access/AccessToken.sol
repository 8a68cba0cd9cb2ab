// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";

import {Caller} from "./core/Caller.sol";
import {Access, Store} from "./core/Store.sol";

/// @title The ERC-721 whose tokens are accesses
/// @dev The only state outside `Store`. The registry and the parts that mint and burn all inherit it first, so they
/// agree on its slots.
abstract contract AccessToken is ERC721("Latchkey Access", "ACCESS") {
    function _update(address to, uint256 accessId, address auth) internal override returns (address from) {
        Access storage access = Store.access(accessId);
        access.holder = to;
        from = super._update(to, accessId, auth);
        if (from != address(0) && to != address(0) && from != to) ++access.tenure;
    }

    function _msgSender() internal view virtual override returns (address) {
        return Caller.get();
    }
}
