// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {Action, FOREVER, Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @notice The rules of model 2. The registry has them compiled in, which saves its members a call.
/// @dev What has flowed is always worked out from the start, so settling often or once gives the same totals.
library StreamRules {
    /// @dev Changes `state` and `out` in place.
    function decide(Terms memory terms, State memory state, Move memory move, Outcome memory out) internal pure {
        Action action = move.action;
        if (action <= Action.Renew) {
            _prepay(terms, state, move);
            return;
        }

        Rules.requirePaid(move, 0);
        uint256 held = state.held;
        uint256 flowed = _advance(terms, state, move.time);
        if (action == Action.Settle) {
            out.toHolder = flowed;
        } else if (action == Action.Leave || action == Action.Remove) {
            out.toHolder = flowed;
            out.toMember = held - flowed;
            out.unearned = out.toMember;
        } else if (action != Action.GiveUp) {
            revert ITrustModel.ActionNotSupported(action);
        } else if (move.byMember) {
            // The member keeps the whole seconds that the balance would have bought.
            out.toHolder = held;
            if (held != 0) state.end = _end(terms, state, held - flowed, false);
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

        // After a balance was given up, the stream is settled ahead of time, and only whole seconds can be added.
        bool givenUp = move.action != Action.Join && state.clock > move.time && state.clock > state.start;
        state.end = _end(terms, state, state.held + move.paid, !givenUp);
    }

    /// @dev When `held` has all flowed. Rounding up leaves no dust behind; rounding down gives no unpaid time.
    function _end(Terms memory terms, State memory state, uint256 held, bool up) private pure returns (uint40) {
        // What has flowed was paid in, so this is a sum of 128-bit payments.
        unchecked {
            uint256 funded = _flowedDown(terms, state.clock - state.start) + held;
            return uint40(Math.min(Math.max(state.start + _lasts(terms, funded, up), state.clock), FOREVER));
        }
    }

    /// @dev The seconds that `funded` pays for.
    function _lasts(Terms memory terms, uint256 funded, bool up) private pure returns (uint256) {
        uint256 rate = terms.rate;
        // A period has 32 bits.
        unchecked {
            return (funded * terms.duration + (up ? rate - 1 : 0)) / rate;
        }
    }

    /// @return flowed What has flowed since the last settlement.
    function _advance(Terms memory terms, State memory state, uint40 time) private pure returns (uint256 flowed) {
        uint40 clock = state.clock;
        if (time >= state.end) {
            state.clock = state.end;
            return state.held;
        }
        if (time <= clock) return 0;
        state.clock = time;
        uint256 start = state.start;
        return _flowedDown(terms, time - start) - _flowedDown(terms, clock - start);
    }

    function _flowedDown(Terms memory terms, uint256 elapsed) private pure returns (uint256) {
        // A rate has 128 bits, and a time 40.
        unchecked {
            return (terms.rate * elapsed) / terms.duration;
        }
    }
}
