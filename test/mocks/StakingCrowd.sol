// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";

import {PlainNft} from "./Tokens.sol";

/// An account that mints one NFT and stakes it.
contract CrowdStaker {
    constructor(PlainNft nft, address pool) {
        uint256 id = nft.nextId();
        nft.mint(address(this), 1);
        nft.safeTransferFrom(address(this), pool, id);
    }
}

/// Fills a pool with stakers, many to a transaction.
contract StakingCrowd {
    function join(PlainNft nft, address pool, uint256 count) external {
        for (uint256 i; i < count; ++i) new CrowdStaker(nft, pool);
    }
}

/// A collection with any ids, which can list an owner's.
contract EnumerableNft is ERC721Enumerable {
    // solhint-disable-next-line no-empty-blocks
    constructor() ERC721("Enumerable NFT", "ENUM") {}

    function mint(address to, uint256 id) external {
        _mint(to, id);
    }
}
