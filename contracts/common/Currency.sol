// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

/// @title Moves ETH and ERC-20 tokens
/// @notice A currency is a token's address, or the zero address for ETH. Tokens may return nothing.
library Currency {
    address internal constant ETH = address(0);
    bytes4 private constant ERC721_ID = 0x80ac58cd;

    /// @notice The ETH sent with the call is not the amount that the call takes.
    error WrongValue(uint256 sent, uint256 expected);
    /// @notice The token delivered another amount than was sent, as one with a fee on transfer does.
    error TokenDeliveredLess(address token, uint256 sent, uint256 received);
    /// @notice The recipient or the token refused the payment.
    error PaymentRefused(address currency, address to, uint256 amount);
    /// @notice The currency is neither ETH nor a fungible token that reports balances.
    error NotACurrency(address currency);
    /// @notice Money cannot go to the zero address or back into the paying contract.
    error InvalidRecipient(address to);

    /// @notice Takes exactly `amount` from the caller. It accounts for all of `msg.value`, so use it once a call.
    function pull(address currency, uint256 amount) internal {
        pullFrom(msg.sender, currency, amount);
    }

    /// @notice The same, but a token comes from `payer`, who must have agreed to it.
    function pullFrom(address payer, address currency, uint256 amount) internal {
        uint256 value = currency == ETH ? amount : 0;
        if (msg.value != value) revert WrongValue(msg.value, value);
        if (currency == ETH || amount == 0) return;

        uint256 before = _tokenBalance(currency);
        SafeERC20.safeTransferFrom(IERC20(currency), payer, address(this), amount);
        uint256 received = _tokenBalance(currency) - before;
        if (received < amount) revert TokenDeliveredLess(currency, amount, received);
    }

    /// @notice Pays `amount` to `to`, or reverts.
    function push(address currency, address to, uint256 amount) internal {
        if (to == address(0) || to == address(this)) revert InvalidRecipient(to);
        if (!tryPush(currency, to, amount)) revert PaymentRefused(currency, to, amount);
    }

    /// @notice Pays `amount` to `to`, and says whether that worked.
    function tryPush(address currency, address to, uint256 amount) internal returns (bool paid) {
        if (amount == 0) return true;
        if (currency == ETH) return LowLevelCall.callNoReturn(to, amount, "");
        return SafeERC20.trySafeTransfer(IERC20(currency), to, amount);
    }

    /// @notice What the calling contract holds of `currency`.
    function selfBalance(address currency) internal view returns (uint256) {
        return currency == ETH ? address(this).balance : _tokenBalance(currency);
    }

    /// @notice Reverts unless `currency` is ETH, or has code and does not declare ERC-721.
    /// @dev An ERC-721 has the same `transferFrom` and `balanceOf`, and no `transfer` by which to leave.
    function validate(address currency) internal view {
        if (currency == ETH) return;
        if (currency.code.length == 0 || ERC165Checker.supportsInterface(currency, ERC721_ID)) {
            revert NotACurrency(currency);
        }
    }

    /// @dev `token.balanceOf(address(this))`, in scratch space: every payment asks twice.
    function _tokenBalance(address token) private view returns (uint256 amount) {
        bytes4 selector = IERC20.balanceOf.selector;
        bool answered;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            mstore(0x00, selector)
            mstore(0x04, address())
            answered := staticcall(gas(), token, 0x00, 0x24, 0x00, 0x20)
            answered := and(answered, gt(returndatasize(), 0x1f))
            amount := mload(0x00)
        }
        if (!answered) revert NotACurrency(token);
    }
}
