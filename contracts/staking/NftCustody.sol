// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";

import {IStakingPool} from "./IStakingPool.sol";

/// @title Moves NFTs into and out of a pool
library NftCustody {
    /// @notice Takes an NFT from the caller. A collection refuses unless the caller owns it, whoever approved the pool.
    function pull(address collection, uint256 id) internal {
        if (!_transfer(collection, msg.sender, address(this), id)) revert IStakingPool.NftNotReceived(collection, id);
        checkHeld(collection, id);
    }

    /// @dev Not `safeTransferFrom`: a staker that is a contract with no receiver hook must get its NFT back too.
    function push(address collection, uint256 id, address to) internal {
        if (!_transfer(collection, address(this), to, id)) revert IStakingPool.NftNotReturned(collection, id);
    }

    function checkHeld(address collection, uint256 id) internal view {
        if (IERC721(collection).ownerOf(id) != address(this)) revert IStakingPool.NftNotReceived(collection, id);
    }

    /// @dev `transferFrom(from, to, id)`. It runs once for each NFT, so it reuses the same memory every time.
    function _transfer(address collection, address from, address to, uint256 id) private returns (bool done) {
        bytes4 selector = IERC721.transferFrom.selector;
        (uint256 sender, uint256 recipient) = (uint160(from), uint160(to));
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            let data := mload(0x40)
            mstore(data, selector)
            mstore(add(data, 0x04), sender)
            mstore(add(data, 0x24), recipient)
            mstore(add(data, 0x44), id)
            done := call(gas(), collection, 0, data, 0x64, 0x00, 0x00)
        }
    }
}
