// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Currency} from "../common/Currency.sol";
import {Caller} from "./core/Caller.sol";
import {Ledger} from "./core/Ledger.sol";
import {Permits} from "./core/Permits.sol";
import {Store} from "./core/Store.sol";
import {AccessErrors} from "./interfaces/AccessErrors.sol";
import {IAccessRelay} from "./interfaces/IAccessRelay.sol";
import {Funding, Method, NonceState, SignedCall} from "./RelayTypes.sol";
import {Signatures} from "./Signatures.sol";

/// @title Runs calls that one account signs, another sends, and a third may pay for
abstract contract Relay is Signatures, ReentrancyGuardTransient, IAccessRelay {
    bytes32 private constant SIGNED_CALL = keccak256(
        "SignedCall(address account,address payer,address currency,uint256 maxCost,bytes data,uint256 nonce,uint256 deadline)"
    );

    /// @inheritdoc IAccessRelay
    function relay(
        SignedCall calldata call,
        bytes calldata signature,
        Funding calldata funding
    ) external payable returns (bytes memory result) {
        bytes32 digest = _hash(call);
        if (call.account != msg.sender) _requireSigned(call.account, digest, signature);
        _useNonce(call.account, call.nonce, call.deadline, NonceState.Used);
        address payer = call.payer == address(0) || call.currency == Currency.ETH ? msg.sender : call.payer;

        Caller.beginSigned(call.account, payer);
        result = Address.functionCall(address(this), call.data);
        (address currency, uint256 cost) = Caller.endSigned();
        if (cost != 0 && currency != call.currency) revert AccessErrors.OtherCurrency(currency, call.currency);
        if (cost > call.maxCost) revert AccessErrors.CostAboveLimit(cost, call.maxCost);
        _collect(call, digest, funding, payer, cost);
    }

    /// @inheritdoc IAccessRelay
    function cancelNonce(uint256 nonce) external {
        _useNonce(Caller.get(), nonce, block.timestamp, NonceState.Cancelled);
    }

    /// @inheritdoc IAccessRelay
    function nonceState(address signer, uint256 nonce) external view returns (NonceState) {
        return Store.root().nonces[signer][nonce];
    }

    function _collect(
        SignedCall calldata call,
        bytes32 digest,
        Funding calldata funding,
        address payer,
        uint256 cost
    ) private nonReentrant {
        if (cost == 0 || call.currency == Currency.ETH) return Ledger.take(payer, call.currency, cost, call.maxCost);

        bool thirdParty = payer != call.account && payer != msg.sender;
        if (thirdParty) _requireFree(payer, call.nonce);
        if (funding.method == Method.Authorization) {
            // Only the token checks this signature, and a token can be anyone's, so it spends no nonce of the payer's.
            if (funding.authorizationNonce != digest) revert AccessErrors.AuthorizationIsForAnotherCall();
            if (msg.value != 0) revert Currency.WrongValue(msg.value, 0);
            Permits.receiveAuthorized(call, payer, digest, funding.signature);
            return Ledger.send(payer, call.currency, call.maxCost - cost);
        }
        // An allowance or a permit names no call, so it is no consent to this one.
        if (thirdParty) {
            _requireSigned(payer, digest, funding.signature);
            _useNonce(payer, call.nonce, call.deadline, NonceState.Used);
        }
        if (funding.method == Method.Permit) Permits.tryPermit(call.currency, payer, address(this), funding.permit);
        Currency.pullFrom(payer, call.currency, cost);
    }

    function _hash(SignedCall calldata c) private view returns (bytes32) {
        bytes32 data = keccak256(c.data);
        return
            _hashTypedDataV4(
                keccak256(abi.encode(SIGNED_CALL, c.account, c.payer, c.currency, c.maxCost, data, c.nonce, c.deadline))
            );
    }
}
