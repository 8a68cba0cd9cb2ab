// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

import {Store} from "./core/Store.sol";
import {AccessErrors} from "./interfaces/AccessErrors.sol";
import {AccessEvents} from "./interfaces/AccessEvents.sol";
import {NonceState} from "./RelayTypes.sol";

/// @title Consent by signature: it works once, on this chain and registry, until its deadline
abstract contract Signatures is EIP712("Latchkey", "1") {
    /// @dev Only for a `signer` who is the caller, or whose signature the registry itself has checked.
    function _useNonce(address signer, uint256 nonce, uint256 deadline, NonceState next) internal {
        if (block.timestamp > deadline) revert AccessErrors.SignatureExpired(deadline);
        _requireFree(signer, nonce);
        Store.root().nonces[signer][nonce] = next;
        emit AccessEvents.NonceSpent(signer, nonce, next);
    }

    function _requireFree(address signer, uint256 nonce) internal view {
        NonceState state = Store.root().nonces[signer][nonce];
        if (state == NonceState.Used) revert AccessErrors.SignatureUsed(signer, nonce);
        if (state == NonceState.Cancelled) revert AccessErrors.SignatureCancelled(signer, nonce);
    }

    function _requireSigned(address signer, bytes32 digest, bytes calldata signature) internal view {
        if (!_isSigned(signer, digest, signature)) revert AccessErrors.InvalidSignature(signer);
    }

    /// @dev The key is tried first, since an account with code (EIP-7702) may still have one. Then ERC-1271.
    function _isSigned(address signer, bytes32 digest, bytes calldata signature) internal view returns (bool) {
        (address key, ECDSA.RecoverError failure, ) = ECDSA.tryRecoverCalldata(digest, signature);
        if (failure == ECDSA.RecoverError.NoError && key == signer) return true;
        return
            signer.code.length != 0 && SignatureChecker.isValidERC1271SignatureNowCalldata(signer, digest, signature);
    }
}
