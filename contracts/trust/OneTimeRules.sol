// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {Action, FOREVER, Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @notice The rules of model 1. The registry has them compiled in, which saves its members a call.
library OneTimeRules {
    /// @dev Changes `state` and `out` in place.
    function decide(Terms memory terms, State memory state, Move memory move, Outcome memory out) internal pure {
        Action action = move.action;
        uint32 duration = terms.duration;
        if (action == Action.Join || (action == Action.Renew && duration != 0)) {
            Rules.requirePaid(move, terms.price);
            out.toHolder = move.paid;
            state.end = duration == 0 ? FOREVER : (action == Action.Join ? state.start : state.end) + duration;
        } else if (action == Action.Remove) {
            out.refund =
                duration == 0
                    ? terms.price
                    : Rules.unusedDown(terms.price, duration, state.start, state.end, move.time);
            out.unearned = out.refund;
        } else if (action == Action.Settle || action == Action.Leave) {
            Rules.requirePaid(move, 0);
        } else {
            revert ITrustModel.ActionNotSupported(action);
        }
    }
}
