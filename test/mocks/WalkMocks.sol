// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

// These keep their settings in their code, so that it can be put in the place of a token's or an account's.

/// Delivers one base unit less than it is told to.
contract LyingToken is ERC20("", "") {
    function _update(address from, address to, uint256 value) internal override {
        super._update(from, to, value - 1);
    }
}

/// Calls the registry in the middle of each transfer, and fails unless it is turned away.
contract CallingToken is ERC20("", "") {
    error LetBackIn();

    function _update(address from, address to, uint256 value) internal override {
        super._update(from, to, value);
        bytes memory data = abi.encodeWithSignature("withdrawCredit(address,uint256,address)", this, 0, this);
        // solhint-disable-next-line avoid-low-level-calls
        (, bytes memory answer) = msg.sender.call(data);
        if (bytes4(answer) != bytes4(keccak256("ReentrancyGuardReentrantCall()"))) revert LetBackIn();
    }
}

/// An account for which one key signs, by ERC-1271.
contract KeyedAccount is ERC721Holder, IERC1271 {
    address private immutable KEY;

    constructor(address key) {
        KEY = key;
    }

    receive() external payable {}

    function isValidSignature(bytes32 digest, bytes calldata signature) external view returns (bytes4) {
        return ECDSA.recover(digest, signature) == KEY ? IERC1271.isValidSignature.selector : bytes4(0);
    }
}
