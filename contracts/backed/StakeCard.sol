// SPDX-License-Identifier: MIT
// solhint-disable quotes
pragma solidity ^0.8.28;

import {Base64} from "@openzeppelin/contracts/utils/Base64.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {CurrencyText} from "../common/CurrencyText.sol";

/// @notice What a token's metadata says. Every string is the calling contract's own, and goes in unescaped.
/// @param kind One word on the terms, such as "Locked".
/// @param terms One short sentence on them.
/// @param traits More entries for `attributes`, each led by a comma.
/// @param fields More fields for the JSON object, each led by a comma.
struct Card {
    string name;
    address currency;
    uint256 amount;
    string kind;
    string terms;
    string color;
    string traits;
    string fields;
}

/// @title Metadata and art for an NFT that holds money
/// @notice Both show the currency's address, because any token can call itself ETH.
library StakeCard {
    function toUri(Card memory card) internal view returns (string memory) {
        string memory amount = CurrencyText.describe(card.currency, card.amount);
        string memory currency =
            card.currency == address(0) ? "Native coin" : Strings.toChecksumHexString(card.currency);
        string memory image = Base64.encode(bytes(_svg(card, amount, currency)));
        amount = Strings.escapeJSON(amount);

        string memory json = string.concat('{"name":"', card.name, '","description":"Holds ', amount, ". ");
        json = string.concat(json, card.kind, ". ", card.terms, '","image":"data:image/svg+xml;base64,', image);
        json = string.concat(json, '","attributes":[{"trait_type":"Amount","value":"', amount);
        json = string.concat(json, '"},{"trait_type":"Currency","value":"', currency);
        json = string.concat(json, '"},{"trait_type":"Kind","value":"', card.kind, '"}');
        json = string.concat(json, card.traits, "]", card.fields, "}");
        return string.concat("data:application/json;base64,", Base64.encode(bytes(json)));
    }

    /// @notice An entry for `Card.traits` that marketplaces show as a date.
    function dateTrait(string memory label, uint256 time) internal pure returns (string memory) {
        return
            string.concat(',{"display_type":"date","trait_type":"', label, '","value":', Strings.toString(time), "}");
    }

    function _svg(Card memory card, string memory amount, string memory currency) private pure returns (string memory) {
        string memory svg = string.concat(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 400" font-family="Helvetica,Arial,sans-serif"',
            ' fill="#fff"><rect width="400" height="400" fill="',
            card.color,
            '"/><g fill="none" stroke="#fff" stroke-opacity=".12" stroke-width="22"><circle cx="350" cy="70" r="46"/>',
            '<circle cx="350" cy="70" r="96"/><circle cx="350" cy="70" r="146"/></g>'
        );
        // A digit is about 0.6 of the font size wide, so this keeps a long amount inside the margins.
        uint256 size = Math.min(48, 540 / bytes(amount).length);
        svg = string.concat(svg, _line(52, 16, card.name), _line(236, size, _escapeXml(amount)));
        svg = string.concat(svg, _line(262, 13, currency), _line(340, 22, card.kind));
        return string.concat(svg, _line(366, 14, card.terms), "</svg>");
    }

    function _line(uint256 y, uint256 size, string memory text) private pure returns (string memory) {
        string memory open = string.concat('<text x="32" y="', Strings.toString(y), '" font-size="');
        return string.concat(open, Strings.toString(size), '">', text, "</text>");
    }

    /// @dev For an element's content, not for an attribute.
    function _escapeXml(string memory text) private pure returns (string memory) {
        bytes memory escaped;
        for (uint256 i; i < bytes(text).length; ++i) {
            bytes1 char = bytes(text)[i];
            if (char == "&") escaped = bytes.concat(escaped, "&amp;");
            else if (char == "<") escaped = bytes.concat(escaped, "&lt;");
            else if (char == ">") escaped = bytes.concat(escaped, "&gt;");
            else escaped = bytes.concat(escaped, char);
        }
        return string(escaped);
    }
}
