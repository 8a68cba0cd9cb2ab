// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

/// @title Writes the members of a JSON object
/// @notice Keys are trusted. Text values are escaped.
library Json {
    /// @notice Adds `"key":value` to a comma-separated list of members, where `value` is already JSON.
    function raw(string memory members, string memory key, string memory value) internal pure returns (string memory) {
        // solhint-disable-next-line quotes
        return string.concat(members, bytes(members).length == 0 ? '"' : ',"', key, '":', value);
    }

    function text(string memory members, string memory key, string memory value) internal pure returns (string memory) {
        // solhint-disable-next-line quotes
        return raw(members, key, string.concat('"', Strings.escapeJSON(value), '"'));
    }

    /// @notice For values that fit a double. Use `amount` for the rest.
    function number(string memory members, string memory key, uint256 value) internal pure returns (string memory) {
        return raw(members, key, Strings.toString(value));
    }

    /// @notice A decimal string, which no parser rounds.
    function amount(string memory members, string memory key, uint256 value) internal pure returns (string memory) {
        return text(members, key, Strings.toString(value));
    }

    function account(string memory members, string memory key, address value) internal pure returns (string memory) {
        return text(members, key, Strings.toChecksumHexString(value));
    }

    function flag(string memory members, string memory key, bool value) internal pure returns (string memory) {
        return raw(members, key, value ? "true" : "false");
    }

    /// @notice Adds an object with these members to a comma-separated list.
    function item(string memory items, string memory members) internal pure returns (string memory) {
        return string.concat(items, bytes(items).length == 0 ? "" : ",", object(members));
    }

    function list(string memory members, string memory key, string memory items) internal pure returns (string memory) {
        return raw(members, key, string.concat("[", items, "]"));
    }

    function object(string memory members) internal pure returns (string memory) {
        return string.concat("{", members, "}");
    }
}
