// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {ITrustModel} from "../../contracts/trust/ITrustModel.sol";
import {Action, Ending, Move, Outcome, State, Terms} from "../../contracts/trust/TrustTypes.sol";

/// A sixth model, written from docs/models.md. The member pledges `price`, and wins a share of it back for each visit
/// that the agent confirms. What is left at the end is the holder's. `config` is the number of visits.
contract PledgeModel is ITrustModel {
    function validate(Terms calldata terms) external pure returns (bool needsAgent) {
        if (_visits(terms) == 0) revert InvalidTerms("visits");
        if (terms.duration == 0) revert InvalidTerms("duration");
        if (terms.deposit != 0) revert InvalidTerms("deposit");
        if (terms.agent == address(0)) revert InvalidTerms("agent");
        return true;
    }

    function decide(
        Terms calldata terms,
        State memory state,
        Move calldata move
    ) external pure returns (State memory, Outcome memory out) {
        uint256 price = move.action == Action.Join ? terms.price : 0;
        if (move.paid != price) revert WrongPayment(move.paid, price);

        if (move.action == Action.Join) {
            state.end = state.start + terms.duration;
            state.clock = state.end;
        } else if (move.action == Action.Settle || move.action == Action.Leave) {
            if (move.time >= state.clock) out.toHolder = state.held;
        } else if (move.action == Action.Remove) {
            (out.toMember, out.unearned) = (state.held, state.held);
        } else if (move.action == Action.Custom) {
            _visit(terms, state, move, out);
        } else {
            revert ActionNotSupported(move.action);
        }
        return (state, out);
    }

    function describe(Terms calldata terms) external pure returns (string memory) {
        // solhint-disable-next-line quotes
        return string.concat('{"visits":', Strings.toString(_visits(terms)), "}");
    }

    function _visit(Terms calldata terms, State memory state, Move calldata move, Outcome memory out) private pure {
        if (!move.byAgent) revert NotYourMove(move.action);
        if (!move.open || move.time >= state.clock) revert WrongPhase(move.action, state.phase);
        out.toMember = state.held / (_visits(terms) - state.step);
        if (++state.step == _visits(terms)) (state.end, out.ending) = (move.time, Ending.Completed);
    }

    function _visits(Terms calldata terms) private pure returns (uint8) {
        return abi.decode(terms.config, (uint8));
    }
}
