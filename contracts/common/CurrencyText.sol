// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

/// @title Writes an amount of any currency, however badly its token behaves
/// @notice The result is printable ASCII. It still has to be escaped for JSON or SVG.
library CurrencyText {
    uint256 private constant GAS = 50_000;
    uint256 private constant MAX_SYMBOL_BYTES = 16;
    /// @dev The largest power of ten that fits in a word.
    uint256 private constant MAX_DECIMALS = 77;

    /// @notice Such as "1.5 ETH", never rounded. Without usable decimals: "1500 units of ABC".
    function describe(address currency, uint256 amount) internal view returns (string memory) {
        if (currency == address(0)) return string.concat(_decimal(amount, 18), " ETH");
        bytes memory answer = _ask(currency, abi.encodeWithSignature("decimals()"));
        uint256 decimals = uint256(bytes32(answer));
        string memory number =
            answer.length < 32 || decimals > MAX_DECIMALS
                ? string.concat(Strings.toString(amount), " units of")
                : _decimal(amount, decimals);
        return string.concat(number, " ", _symbol(currency));
    }

    function _decimal(uint256 amount, uint256 decimals) private pure returns (string memory) {
        string memory whole = Strings.toString(amount / 10 ** decimals);
        uint256 fraction = amount % 10 ** decimals;
        if (fraction == 0) return whole;
        for (; fraction % 10 == 0; fraction /= 10) --decimals;
        // A leading 1 keeps the fraction's leading zeros, and then makes way for the point.
        bytes memory digits = bytes(Strings.toString(10 ** decimals + fraction));
        digits[0] = ".";
        return string.concat(whole, string(digits));
    }

    /// @dev Takes a string or, as early tokens return, a bytes32. `abi.decode` would revert on a malformed answer.
    function _symbol(address currency) private view returns (string memory) {
        bytes memory answer = _ask(currency, abi.encodeWithSignature("symbol()"));
        bytes memory symbol;
        if (answer.length == 32) {
            symbol = Bytes.slice(answer, 0, Math.min(Bytes.indexOf(answer, 0), MAX_SYMBOL_BYTES));
        } else if (uint256(bytes32(answer)) == 32) {
            uint256 length = uint256(bytes32(Bytes.slice(answer, 32, 64)));
            symbol = Bytes.slice(answer, 64, 64 + Math.min(length, MAX_SYMBOL_BYTES));
        }
        for (uint256 i; i < symbol.length; ++i) if (symbol[i] < 0x20 || symbol[i] > 0x7e) symbol[i] = "?";
        return symbol.length == 0 ? "tokens" : string(symbol);
    }

    /// @dev The gas limit also bounds the answer's size.
    function _ask(address currency, bytes memory question) private view returns (bytes memory) {
        (bool answered, bytes memory answer) = currency.staticcall{gas: GAS}(question);
        return answered ? answer : bytes("");
    }
}
