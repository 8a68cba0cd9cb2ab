// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Permit} from "./AccessTypes.sol";
import {Caller} from "./core/Caller.sol";
import {Permits} from "./core/Permits.sol";
import {AccessErrors} from "./interfaces/AccessErrors.sol";
import {IAccessMulticall} from "./interfaces/IAccessMulticall.sol";
import {IAccessOrders} from "./interfaces/IAccessOrders.sol";

/// @title Runs several calls as if the caller had sent each
abstract contract Multicall is ReentrancyGuardTransient, IAccessMulticall {
    /// @inheritdoc IAccessMulticall
    /// @dev It must never be payable: each call would count the same ETH as its own.
    function multicall(bytes[] calldata calls) external returns (bytes[] memory results) {
        results = new bytes[](calls.length);
        for (uint256 i; i < calls.length; ++i) {
            // Until `Relay` has collected, no money may move, and no code may run outside the reentrancy guard.
            if (Caller.hasBill() && bytes4(calls[i]) != IAccessOrders.setStandingOrder.selector)
                revert AccessErrors.CallAfterPayment();
            results[i] = Address.functionDelegateCall(address(this), calls[i]);
        }
    }

    /// @inheritdoc IAccessMulticall
    function usePermit(address token, address spender, Permit calldata permit) external nonReentrant {
        address owner = Caller.get();
        Permits.tryPermit(token, owner, spender, permit);
        if (IERC20(token).allowance(owner, spender) < permit.value) revert AccessErrors.PermitFailed(token, spender);
    }
}
