// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file, no-inline-assembly, no-complex-fallback, payable-fallback, no-empty-blocks
pragma solidity ^0.8.28;

import {IDrawReceiver} from "../../contracts/backed/IDrawReceiver.sol";

/// A recipient that records draws, and can be told to fail, answer wrongly or make a call from its callback.
contract DrawReceiver is IDrawReceiver {
    enum Mood {
        Accepts,
        Reverts,
        AnswersWrongly
    }

    Mood public mood;
    /// What the call from the callback returned or reverted with.
    bytes public hookResult;
    address private _hookTarget;
    bytes private _hookData;

    event Heard(uint256 tokenId, address accessor, address currency, uint256 amount, bytes data, uint256 ethHeld);

    error NotToday();

    receive() external payable {}

    function setMood(Mood value) external {
        mood = value;
    }

    function setHook(address target, bytes calldata data) external {
        (_hookTarget, _hookData) = (target, data);
    }

    function onDrawReceived(
        uint256 tokenId,
        address accessor,
        address currency,
        uint256 amount,
        bytes calldata data
    ) external returns (bytes4) {
        if (mood == Mood.Reverts) revert NotToday();
        emit Heard(tokenId, accessor, currency, amount, data, address(this).balance);
        // solhint-disable-next-line avoid-low-level-calls
        if (_hookTarget != address(0)) (, hookResult) = _hookTarget.call(_hookData);
        return mood == Mood.Accepts ? this.onDrawReceived.selector : bytes4(0);
    }

    function supportsInterface(bytes4 id) external pure returns (bool) {
        return id == type(IDrawReceiver).interfaceId || id == 0x01ffc9a7;
    }
}

/// Answers each call with the raw bytes that it was given. Any other reverts, or burns all its gas.
contract Parrot {
    mapping(bytes32 question => bytes) private _answers;
    bool private _burnsGas;

    error NoAnswer();

    fallback(bytes calldata question) external returns (bytes memory answer) {
        answer = _answers[keccak256(question)];
        if (answer.length != 0) return answer;
        while (_burnsGas) {}
        revert NoAnswer();
    }

    function teach(bytes calldata question, bytes calldata answer) external {
        _answers[keccak256(question)] = answer;
    }

    function setBurnsGas(bool value) external {
        _burnsGas = value;
    }
}
