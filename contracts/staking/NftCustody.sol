// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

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

    function _transfer(address collection, address from, address to, uint256 id) private returns (bool) {
        return LowLevelCall.callNoReturn(collection, abi.encodeCall(IERC721.transferFrom, (from, to, id)));
    }
}
