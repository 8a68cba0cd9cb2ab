// SPDX-License-Identifier: MIT
// solhint-disable quotes
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Backing} from "./IBackedNFT.sol";
import {Card, StakeCard} from "./StakeCard.sol";

/// @title The metadata of backed NFTs
/// @notice It has no state and no say over money.
contract BackedRenderer {
    bytes16 private constant HEX_DIGITS = "0123456789ABCDEF";

    /// @notice A `data:` URI of JSON, with SVG art, that gives the amount and says locked or shared.
    function render(uint256 tokenId, Backing calldata backing) external view returns (string memory) {
        bool locked = backing.accessorLimit == 0;
        return
            StakeCard.toUri(
                Card({
                    name: string.concat("Backed NFT #", Strings.toString(tokenId)),
                    currency: backing.currency,
                    amount: backing.amount,
                    kind: locked ? "Locked" : "Shared",
                    terms: locked
                        ? "Nothing leaves before the burn."
                        : "Accessors can draw on it. The amount can fall.",
                    color: locked ? "#134e4a" : "#7c3a0a",
                    traits: backing.unlockTime == 0 ? "" : StakeCard.dateTrait("Can be burnt from", backing.unlockTime),
                    fields: _links(bytes(backing.uri))
                })
            );
    }

    /// @dev Marketplaces make a link of `external_url`, so only https goes there.
    function _links(bytes calldata uri) private pure returns (string memory fields) {
        if (uri.length == 0) return "";
        string memory text = Strings.escapeJSON(_toAscii(uri));
        fields = string.concat(',"uri":"', text, '"');
        if (bytes8(uri) == "https://") fields = string.concat(fields, ',"external_url":"', text, '"');
    }

    /// @dev Percent-encodes what is not ASCII, so that the JSON is valid UTF-8 whatever bytes the minter gave.
    function _toAscii(bytes calldata uri) private pure returns (string memory) {
        uint256 length = uri.length;
        for (uint256 i; i < uri.length; ++i) if (uri[i] > 0x7f) length += 2;
        bytes memory ascii = new bytes(length);
        uint256 next;
        for (uint256 i; i < uri.length; ++i) {
            uint8 char = uint8(uri[i]);
            if (char > 0x7f) {
                ascii[next++] = "%";
                ascii[next++] = HEX_DIGITS[char >> 4];
                ascii[next++] = HEX_DIGITS[char & 0x0f];
            } else {
                ascii[next++] = bytes1(char);
            }
        }
        return string(ascii);
    }
}
