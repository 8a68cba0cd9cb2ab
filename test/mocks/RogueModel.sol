// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Terms} from "../../contracts/trust/TrustTypes.sol";

/// A trust model that takes any terms, and then answers whatever bytes it is told to, or fails.
contract RogueModel {
    enum Fault {
        None,
        Reverts,
        BurnsGas,
        AnswersAtLength,
        Writes
    }

    Fault private _fault;
    bytes private _answer;
    uint256 public writes;

    error Broken();

    // solhint-disable-next-line no-complex-fallback, payable-fallback
    fallback(bytes calldata) external returns (bytes memory) {
        if (_fault == Fault.Reverts) revert Broken();
        if (_fault == Fault.AnswersAtLength) return bytes.concat(_answer, new bytes(500_000));
        // solhint-disable-next-line no-empty-blocks
        while (_fault == Fault.BurnsGas) {}
        if (_fault == Fault.Writes) ++writes;
        return _answer;
    }

    function script(Fault fault, bytes calldata answer) external {
        (_fault, _answer) = (fault, answer);
    }

    function validate(Terms calldata) external pure returns (bool needsAgent) {
        return false;
    }
}
