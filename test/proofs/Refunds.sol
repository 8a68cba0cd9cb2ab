// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HandOvers} from "contracts/access/core/HandOvers.sol";
import {OneTimeRules} from "contracts/trust/OneTimeRules.sol";
import {Action, Move, Outcome, State, Terms} from "contracts/trust/TrustTypes.sol";
import {Rounding} from "test/proofs/Rounding.sol";

/// @notice A one-time payment is exactly the price, and all of it goes to the holder.
contract PaidOnce {
    function check(Terms memory terms, State memory state, Move memory move) external pure {
        require(move.action == Action.Join || move.action == Action.Renew);
        Outcome memory out;
        out = OneTimeRules.decide(terms, state, move, out);
        assert(out.toHolder == terms.price && out.toMember == 0 && out.toAgent == 0 && out.refund == 0);
    }
}

/// @notice A removal makes the holder refund what the unused time cost, rounded down, and pays nobody else.
contract UnusedTime {
    function check(Terms memory terms, State memory state, Move memory move) external pure {
        require(
            move.action == Action.Remove && terms.duration != 0 && state.start <= state.end && move.time <= state.end
        );
        uint256 unused = state.end - (move.time > state.start ? move.time : state.start);
        Outcome memory out;
        out = OneTimeRules.decide(terms, state, move, out);
        assert(
            Rounding.isDown(out.refund, terms.price * unused, terms.duration) &&
                out.toHolder + out.toMember + out.toAgent == 0
        );
    }
}

/// @notice Handing on seats gives the receiver their share of a sum, rounded down, and the giver keeps the rest.
contract HandingOn {
    function check(uint128 amount, uint16 quantity, uint16 all) external pure {
        require(all != 0 && quantity <= all);
        (uint256 kept, uint256 given) = HandOvers._share(amount, quantity, all);
        assert(kept + given == amount && Rounding.isDown(given, uint256(amount) * quantity, all));
    }
}
