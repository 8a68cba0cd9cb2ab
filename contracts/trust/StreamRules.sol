// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {Action, FOREVER, Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @notice The rules of model 2. The registry has them compiled in, which saves its members a call.
/// @dev What has flowed is always worked out from the start, so settling often or once gives the same totals.
library StreamRules {
    /// @dev Changes `state` in place.
    function decide(
        Terms memory terms,
        State memory state,
        Move memory move
    ) internal pure returns (Outcome memory out) {
        Action action = move.action;
        if (action <= Action.Renew) {
            _prepay(terms, state, move);
            return out;
        }

        Rules.requirePaid(move, 0);
        uint256 flowed = _advance(terms, state, move.time);
        if (action == Action.Settle) {
            out.toHolder = flowed;
        } else if (action == Action.Leave || action == Action.Remove) {
            out.toHolder = flowed;
            out.toMember = state.held - flowed;
            out.unearned = out.toMember;
        } else if (action != Action.GiveUp) {
            revert ITrustModel.ActionNotSupported(action);
        } else if (move.byMember) {
            // The member keeps the time that the balance would have bought.
            out.toHolder = state.held;
            state.clock = state.end;
        } else {
            Rules.requireActor(move, move.byHolder);
            out.toMember = flowed;
        }
    }

    /// @dev The registry has already refused a payment into a stream that ran out.
    function _prepay(Terms memory terms, State memory state, Move memory move) private pure {
        uint256 minimum = 1;
        if (move.action == Action.Join) (minimum, state.clock) = (terms.price, state.start);
        if (move.paid < minimum) revert ITrustModel.BelowMinimum(move.paid, minimum);

        // The end is the first second at which everything has flowed, so no dust is left behind.
        uint256 funded = _flowedDown(terms, state.clock - state.start) + state.held + move.paid;
        state.end = uint40(Math.min(state.start + Math.ceilDiv(funded * terms.duration, terms.rate), FOREVER));
    }

    /// @return flowed What has flowed since the last settlement.
    function _advance(Terms memory terms, State memory state, uint40 time) private pure returns (uint256 flowed) {
        uint40 clock = state.clock;
        if (time <= clock) return 0;
        if (time >= state.end) {
            state.clock = state.end;
            return state.held;
        }
        state.clock = time;
        // start <= clock < time, and what has flowed never falls.
        unchecked {
            return _flowedDown(terms, time - state.start) - _flowedDown(terms, clock - state.start);
        }
    }

    function _flowedDown(Terms memory terms, uint256 elapsed) private pure returns (uint256) {
        // 128 bits times 40 bits.
        unchecked {
            return (terms.rate * elapsed) / terms.duration;
        }
    }
}
