// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

import {Currency} from "../common/Currency.sol";

/// @title Holds the allowances for standing orders, so that an approval for some other payment can't replace them
/// @notice The registry creates it. It moves tokens only to the registry, and only when the registry asks.
contract OrderSpender {
    address private immutable REGISTRY = msg.sender;

    error NotRegistry(address caller);

    /// @notice Moves exactly `amount` from `member` to the registry.
    function pull(IERC20 token, address member, uint256 amount) external {
        if (msg.sender != REGISTRY) revert NotRegistry(msg.sender);
        uint256 before = token.balanceOf(REGISTRY);
        SafeERC20.safeTransferFrom(token, member, REGISTRY, amount);
        uint256 received = token.balanceOf(REGISTRY) - before;
        if (received < amount) revert Currency.TokenDeliveredLess(address(token), amount, received);
    }
}
