// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StreamRules} from "contracts/trust/StreamRules.sol";
import {FOREVER, State, Terms} from "contracts/trust/TrustTypes.sol";

abstract contract OfStream {
    function _terms(uint128 rate, uint32 period) internal pure returns (Terms memory terms) {
        require(rate != 0 && period != 0);
        (terms.rate, terms.duration) = (rate, period);
    }

    function _state(uint128 held, uint40 start, uint40 clock, uint40 end) internal pure returns (State memory) {
        require(start <= clock);
        return State(held, start, end, clock, 0, 0, 0);
    }
}

/// @notice What has flowed never falls as time passes.
contract FlowGrows is OfStream {
    function check(uint128 rate, uint32 period, uint40 earlier, uint40 later) external pure {
        require(earlier <= later);
        Terms memory terms = _terms(rate, period);
        assert(StreamRules._flowedDown(terms, earlier) <= StreamRules._flowedDown(terms, later));
    }
}

/// @notice Settling a stream twice gives the holder what settling it once does.
contract OftenOrOnce is OfStream {
    function check(uint128 rate, uint32 period, uint40 start, uint40 clock, uint40 middle, uint40 time) external pure {
        require(clock < middle && middle < time && time < FOREVER);
        Terms memory terms = _terms(rate, period);
        uint256 twice = StreamRules._advance(terms, _state(0, start, clock, FOREVER), middle);
        twice += StreamRules._advance(terms, _state(0, start, middle, FOREVER), time);
        assert(twice == StreamRules._advance(terms, _state(0, start, clock, FOREVER), time));
    }
}

/// @notice While a stream lasts, no more has flowed than was paid in.
contract FlowIsFunded is OfStream {
    function check(uint128 rate, uint32 period, uint128 paid, uint40 elapsed) external pure {
        Terms memory terms = _terms(rate, period);
        require(elapsed < StreamRules._lasts(terms, paid, true));
        // A step for the solver: it is proved, and then assumed.
        assert(uint256(rate) * elapsed < uint256(paid) * period);
        require(uint256(rate) * elapsed < uint256(paid) * period);
        assert(StreamRules._flowedDown(terms, elapsed) <= paid);
    }
}

/// @notice A stream lasts at least as long as was paid for, so its last settlement takes nothing unearned.
contract FlowLasts is OfStream {
    function check(uint128 rate, uint32 period, uint128 paid) external pure {
        assert(StreamRules._lasts(_terms(rate, period), paid, true) * rate >= uint256(paid) * period);
    }
}
