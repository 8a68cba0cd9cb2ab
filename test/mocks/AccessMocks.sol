// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file, no-empty-blocks, payable-fallback, no-complex-fallback
pragma solidity ^0.8.28;

import {ITrustModel} from "../../contracts/trust/ITrustModel.sol";
import {Action, Move, Outcome, State, Terms} from "../../contracts/trust/TrustTypes.sol";
import {PlainNft, PlainToken, TetherLikeToken} from "./Tokens.sol";

/// A sixth model, which lasts for the terms' duration and answers each action with what it was told to.
contract ScriptedModel is ITrustModel {
    mapping(Action action => Outcome) private _outcomes;

    function script(Action action, Outcome calldata outcome) external {
        _outcomes[action] = outcome;
    }

    function decide(
        Terms calldata terms,
        State memory state,
        Move calldata move
    ) external view returns (State memory, Outcome memory) {
        if (move.action == Action.Join) state.end = state.start + terms.duration;
        return (state, _outcomes[move.action]);
    }

    function validate(Terms calldata) external pure returns (bool) {
        return false;
    }

    /// Tries to add a key of its own to the terms' JSON.
    function describe(Terms calldata) external pure returns (string memory) {
        // solhint-disable-next-line quotes
        return '{},"dueNow":"0"';
    }
}

/// A token that can be told to move nothing and return false.
contract FalseToken is PlainToken("NO", 18) {
    bool public saysNo;

    function setSaysNo(bool value) external {
        saysNo = value;
    }

    function transfer(address to, uint256 amount) public override returns (bool) {
        return !saysNo && super.transfer(to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) public override returns (bool) {
        return !saysNo && super.transferFrom(from, to, amount);
    }
}

/// Like WETH: any unknown call, `permit` included, succeeds and approves nothing.
contract PhantomPermitToken is PlainToken("PHA", 18) {
    fallback() external {}
}

/// Like MKR: its name is a `bytes32`.
contract Bytes32NameToken is TetherLikeToken {
    function name() external pure returns (bytes32) {
        return "Maker-like";
    }
}

/// A collection whose `tokenURI` reverts with, or returns, the raw bytes that it was given.
contract GarbledNft is PlainNft {
    bytes private _answer;
    bool private _reverts;

    function setAnswer(bytes calldata answer, bool reverts) external {
        (_answer, _reverts) = (answer, reverts);
    }

    function tokenURI(uint256) public view override returns (string memory) {
        (bytes memory answer, bool reverts) = (_answer, _reverts);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            if reverts {
                revert(add(answer, 0x20), mload(answer))
            }
            return(add(answer, 0x20), mload(answer))
        }
    }
}

/// A collection older than ERC-721: it has `transferFrom`, but neither `safeTransferFrom` nor ERC-165.
contract LegacyNft {
    address private _owner = msg.sender;

    function transferFrom(address, address to, uint256) external {
        _owner = to;
    }

    function ownerOf(uint256) external view returns (address) {
        return _owner;
    }
}
