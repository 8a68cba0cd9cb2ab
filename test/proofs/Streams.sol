// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StreamRules} from "contracts/trust/StreamRules.sol";
import {Action, FOREVER, Move, Outcome, State, Terms} from "contracts/trust/TrustTypes.sol";
import {Rounding} from "test/proofs/Rounding.sol";

abstract contract OfStream {
    function _terms(uint128 rate, uint32 period) internal pure returns (Terms memory terms) {
        require(rate != 0 && period != 0);
        (terms.rate, terms.duration) = (rate, period);
    }

    function _state(uint128 held, uint40 start, uint40 clock, uint40 end) internal pure returns (State memory) {
        require(start <= clock);
        return State(held, start, end, clock, 0, 0, 0);
    }

    function _move(Action action, uint40 time) internal pure returns (Move memory move) {
        (move.action, move.time) = (action, time);
    }
}

/// @notice What has flowed is the rate for the time that has passed, rounded down.
contract Flow is OfStream {
    function check(uint128 rate, uint32 period, uint40 elapsed) external pure {
        assert(
            Rounding.isDown(StreamRules._flowedDown(_terms(rate, period), elapsed), uint256(rate) * elapsed, period)
        );
    }
}

/// @notice Settling a stream gives the holder what the total that has flowed has grown by, and nobody else anything. So settling often gives what settling once does.
/// @custom:skips _prepay _end
contract Settling is OfStream {
    function check(uint128 rate, uint32 period, uint128 held, uint40 start, uint40 clock, uint40 time) external pure {
        require(start <= clock && clock < time && time < FOREVER);
        Terms memory terms = _terms(rate, period);
        uint256 grown = StreamRules._flowedDown(terms, time - start) - StreamRules._flowedDown(terms, clock - start);
        require(grown <= held);
        Outcome memory out;
        out = StreamRules.decide(terms, _state(held, start, clock, FOREVER), _move(Action.Settle, time), out);
        assert(out.toHolder == grown && out.toMember == 0 && out.toAgent == 0);
    }
}

/// @notice Stopping a stream gives the holder what has flowed since the last settlement, and the member the rest.
/// @custom:skips _prepay _end
contract Stopping is OfStream {
    function check(uint128 rate, uint32 period, uint128 held, uint40 clock, uint40 time, bool byMember) external pure {
        require(clock < time && time < FOREVER);
        Terms memory terms = _terms(rate, period);
        uint256 flowed = StreamRules._flowedDown(terms, time) - StreamRules._flowedDown(terms, clock);
        require(flowed <= held);
        Move memory move = _move(byMember ? Action.Leave : Action.Remove, time);
        Outcome memory out;
        out = StreamRules.decide(terms, _state(held, 0, clock, FOREVER), move, out);
        assert(out.toHolder == flowed && out.toMember + flowed == held && out.toAgent == 0);
    }
}

/// @notice A stream lasts for the seconds that were paid for, rounded up.
contract FlowLasts is OfStream {
    function check(uint128 rate, uint32 period, uint128 paid) external pure {
        assert(Rounding.isUp(StreamRules._lasts(_terms(rate, period), paid, true), uint256(paid) * period, rate));
    }
}
