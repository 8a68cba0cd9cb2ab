// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";

import {AccessErrors} from "./interfaces/AccessErrors.sol";

/// @title The ERC-721 whose tokens are accesses
/// @dev The only state outside `Store`. The registry and the part that mints both inherit it first, so they agree on its slots.
abstract contract AccessToken is ERC721("Latchkey Access", "ACCESS") {
    function _requireHolder(uint256 accessId) internal view {
        if (_requireOwned(accessId) != msg.sender) revert AccessErrors.NotHolder(accessId, msg.sender);
    }
}
