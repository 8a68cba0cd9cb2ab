// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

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

    /// @notice What flows from `from` to `to`. Needs start <= from <= to.
    function flowedBetween(
        uint256 rate,
        uint256 period,
        uint256 start,
        uint256 from,
        uint256 to
    ) internal pure returns (uint256) {
        // A rate has 128 bits and a time 40, and what has flowed never falls.
        unchecked {
            return (rate * (to - start)) / period - (rate * (from - start)) / period;
        }
    }

    /// @notice The first second at which all of `held` has flowed, so that no dust is left behind.
    /// @param clock The time up to which the stream is settled.
    function endUp(
        uint256 rate,
        uint256 period,
        uint256 start,
        uint256 clock,
        uint256 held
    ) internal pure returns (uint40) {
        // What has flowed was paid in, so `funded` is a sum of 128-bit payments, and a period has 32 bits.
        unchecked {
            uint256 funded = (rate * (clock - start)) / period + held;
            uint256 end = start + (funded * period + rate - 1) / rate;
            return end < FOREVER ? uint40(end) : FOREVER;
        }
    }

    /// @dev The registry has already refused a payment into a stream that ran out.
    function _prepay(Terms memory terms, State memory state, Move memory move) private pure {
        uint256 minimum = 1;
        if (move.action == Action.Join) (minimum, state.clock) = (terms.price, state.start);
        if (move.paid < minimum) revert ITrustModel.BelowMinimum(move.paid, minimum);

        state.end = endUp(terms.rate, terms.duration, state.start, state.clock, state.held + move.paid);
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
        return flowedBetween(terms.rate, terms.duration, state.start, clock, time);
    }
}
