// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Currency} from "../../common/Currency.sol";
import {Probe} from "../../common/Probe.sol";
import {Permit} from "../AccessTypes.sol";
import {SignedCall} from "../RelayTypes.sol";

/// @title Hands a payer's signature to a token
library Permits {
    /// @notice ERC-2612. Anyone can submit a permit first. The allowance is then there all the same, so a failure is
    /// left for the transfer to find.
    function tryPermit(address token, address owner, address spender, Permit calldata permit) internal returns (bool) {
        bytes memory data = abi.encodeCall(
            IERC20Permit.permit,
            (owner, spender, permit.value, permit.deadline, permit.v, permit.r, permit.s)
        );
        return LowLevelCall.callNoReturn(token, data);
    }

    /// @notice `tryPermit` where no transfer follows, so that whoever chooses the gas could make it fail unnoticed.
    /// @dev A call that runs out of gas leaves a 64th for each contract that it went through.
    function tryPermitWithEnoughGas(address token, address owner, address spender, Permit calldata permit) internal {
        uint256 available = gasleft();
        if (!tryPermit(token, owner, spender, permit) && gasleft() < available / 8) revert Probe.NotEnoughGas();
    }

    /// @notice ERC-3009: takes exactly `call.maxCost`. Only the registry can submit such an authorisation.
    /// @dev A contract wallet's signature may have any length, for which USDC has a second form.
    function receiveAuthorized(
        SignedCall calldata call,
        address payer,
        bytes32 nonce,
        bytes calldata signature
    ) internal {
        (address token, uint256 value, uint256 expiry) = (
            call.currency,
            call.maxCost,
            Math.saturatingAdd(call.deadline, 1)
        );
        bytes memory data;
        if (signature.length == 65) {
            (uint8 v, bytes32 r, bytes32 s) = ECDSA.parseCalldata(signature);
            string memory name =
                "receiveWithAuthorization(address,address,uint256,uint256,uint256,bytes32,uint8,bytes32,bytes32)";
            data = abi.encodeWithSignature(name, payer, address(this), value, 0, expiry, nonce, v, r, s);
        } else {
            string memory name = "receiveWithAuthorization(address,address,uint256,uint256,uint256,bytes32,bytes)";
            data = abi.encodeWithSignature(name, payer, address(this), value, 0, expiry, nonce, signature);
        }
        uint256 before = Currency.selfBalance(token);
        Address.functionCall(token, data);
        uint256 received = Currency.selfBalance(token) - before;
        if (received < value) revert Currency.TokenDeliveredLess(token, value, received);
    }
}
