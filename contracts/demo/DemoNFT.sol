// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Base64} from "@openzeppelin/contracts/utils/Base64.sol";
import {ERC721A} from "erc721a/contracts/ERC721A.sol";

import {Currency} from "../common/Currency.sol";

/// @title A collection to try staking with
/// @notice For test networks only. Ids count from 0, and each picture is drawn on chain.
contract DemoNFT is ERC721A("Demo Keys", "KEY"), Ownable(msg.sender) {
    uint256 public constant MAX_PER_MINT = 10;
    uint256 public constant MAX_SUPPLY = 10_000;

    error MintTooLarge(uint256 quantity, uint256 limit);
    error NotEnoughLeft(uint256 quantity, uint256 left);

    /// @notice Mints to the caller, for exactly `quantity` times `mintRate()`.
    function mint(uint256 quantity) external payable {
        if (quantity > MAX_PER_MINT) revert MintTooLarge(quantity, MAX_PER_MINT);
        uint256 left = MAX_SUPPLY - _totalMinted();
        if (quantity > left) revert NotEnoughLeft(quantity, left);
        Currency.pull(Currency.ETH, quantity * mintRate());
        _mint(msg.sender, quantity);
    }

    /// @notice Pays out what minting brought in.
    function withdraw(address to) external onlyOwner {
        Currency.push(Currency.ETH, to, address(this).balance);
    }

    function tokenURI(uint256 id) public view override returns (string memory) {
        if (!_exists(id)) revert URIQueryForNonexistentToken();
        bytes memory json = abi.encodePacked(
            // solhint-disable-next-line quotes
            '{"name":"Demo Key #',
            _toString(id),
            // solhint-disable-next-line quotes
            '","image":"data:image/svg+xml;base64,',
            Base64.encode(_picture(id)),
            // solhint-disable-next-line quotes
            '"}'
        );
        return string.concat("data:application/json;base64,", Base64.encode(json));
    }

    /// @notice The price of one NFT, in wei.
    function mintRate() public pure returns (uint256) {
        return 0.01 ether;
    }

    function _picture(uint256 id) private pure returns (bytes memory) {
        // Steps of the golden angle keep neighbouring ids far apart in colour.
        string memory hue = _toString((id * 137 + 160) % 360);
        return
            abi.encodePacked(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 96 96'><path d='M0 0h96v96H0z' fill='hsl(",
                hue,
                ",55%,86%)'/><g fill='none' stroke-width='6' stroke-linecap='round' stroke='hsl(",
                hue,
                ",50%,32%)' transform='rotate(",
                _toString((id * 45) % 360),
                " 48 48)'><circle cx='29' cy='48' r='11'/><path d='M40 48h38v11M66 48v8'/></g></svg>"
            );
    }
}
