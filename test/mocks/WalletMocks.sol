// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file, avoid-low-level-calls
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// Ends operations as ERC-4337's EntryPoint does: one that fails is an event, and the bundle succeeds.
contract BundleRunner {
    struct Operation {
        bytes32 hash;
        address sender;
        bytes callData;
    }

    event UserOperationEvent(
        bytes32 indexed userOpHash,
        address indexed sender,
        address indexed paymaster,
        uint256 nonce,
        bool success,
        uint256 actualGasCost,
        uint256 actualGasUsed
    );
    event UserOperationRevertReason(bytes32 indexed userOpHash, address indexed sender, uint256 nonce, bytes reason);

    function handleOps(Operation[] calldata operations) external {
        for (uint256 i; i < operations.length; ++i) {
            Operation calldata operation = operations[i];
            (bool success, bytes memory reason) = operation.sender.call(operation.callData);
            if (!success) emit UserOperationRevertReason(operation.hash, operation.sender, 0, reason);
            emit UserOperationEvent(operation.hash, operation.sender, address(0), 0, success, 0, 0);
        }
    }
}

/// Like DAI: it has ERC-2612's domain and nonces, and a permit of another form.
contract DaiLikeToken is ERC20("Dai", "DAI"), EIP712("Dai", "1") {
    bytes32 private constant PERMIT = keccak256(
        "Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)"
    );

    mapping(address holder => uint256) public nonces;

    error BadPermit();

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function permit(
        address holder,
        address spender,
        uint256 nonce,
        uint256 expiry,
        bool allowed,
        uint8 v,
        bytes32 r,
        bytes32 s
    ) external {
        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(PERMIT, holder, spender, nonce, expiry, allowed)));
        if (nonce != nonces[holder]++ || ECDSA.recover(digest, v, r, s) != holder) revert BadPermit();
        _approve(holder, spender, allowed ? type(uint256).max : 0);
    }

    // solhint-disable-next-line func-name-mixedcase
    function DOMAIN_SEPARATOR() external view returns (bytes32) {
        return _domainSeparatorV4();
    }
}

/// Its fallback takes any call in silence, as WETH's does, so an ERC-2612 permit seems to work and allows nothing.
contract SilentPermitToken is DaiLikeToken {
    // solhint-disable-next-line no-empty-blocks, payable-fallback
    fallback() external {}
}
