// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Json} from "../common/Json.sol";
import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {Action, BPS, Ending, Move, Outcome, State} from "./TrustTypes.sol";

/// @param reviewWindow Seconds in which to approve or dispute. Silence is approval.
/// @param disputeWindow Seconds from the start of a dispute until the fallback applies.
/// @param arbiterFee Basis points of the disputed sum, taken on a ruling only.
/// @param fallbackToMember The member's part, in basis points, if the dispute runs out.
struct DisputeRules {
    uint32 reviewWindow;
    uint32 disputeWindow;
    uint16 arbiterFee;
    uint16 fallbackToMember;
}

/// @title Disputes, as models 3 and 4 run them
/// @notice A split is named by the member's part. The holder gets the rest.
/// @dev `State.data` holds each side's standing offer plus one: the member's in the high half, the holder's in the low.
library Disputes {
    using Json for string;

    function validate(DisputeRules memory rules, address arbiter) internal pure {
        Rules.checkWindow(rules.reviewWindow, "reviewWindow");
        Rules.checkWindow(rules.disputeWindow, "disputeWindow");
        Rules.check(arbiter == address(0) ? rules.arbiterFee == 0 : rules.arbiterFee < BPS, "arbiterFee");
        Rules.check(rules.fallbackToMember <= BPS, "fallbackToMember");
    }

    /// @notice Runs one move in an open dispute: the fallback if the deadline has passed, or else the move.
    /// @return settled Whether the money is now divided.
    function decide(
        DisputeRules memory rules,
        State memory state,
        Move memory move,
        Outcome memory out
    ) internal pure returns (bool settled) {
        Rules.requirePaid(move, 0);
        Action action = move.action;
        uint256 held = state.held;
        bool passive = action == Action.Settle || action == Action.Leave || action == Action.Remove;

        if (move.time >= state.clock) {
            Rules.requirePhase(move, state.phase, passive);
            out.toMember = Rules.percentDown(held, rules.fallbackToMember);
        } else if (passive) {
            return false;
        } else if (action == Action.Rule) {
            Rules.requireActor(move, move.byAgent);
            out.toAgent = Rules.percentUp(held, rules.arbiterFee);
            out.toMember = Rules.amountWithin(move, 0, held - out.toAgent);
        } else {
            Rules.requireActor(move, move.byMember || move.byHolder);
            if (action == Action.Offer) {
                _offer(state, move);
                return false;
            }
            out.toMember = _agreed(state, move);
        }

        out.toHolder = held - out.toAgent - out.toMember;
        out.ending = Ending.Resolved;
        state.data = 0;
        return true;
    }

    function describe(DisputeRules memory rules) internal pure returns (string memory json) {
        json = json.number("reviewWindow", rules.reviewWindow).number("disputeWindow", rules.disputeWindow);
        return json.number("arbiterFeeBps", rules.arbiterFee).number("fallbackToMemberBps", rules.fallbackToMember);
    }

    function _offer(State memory state, Move memory move) private pure {
        uint128 offer = uint128(Rules.amountWithin(move, 0, state.held)) + 1;
        (uint128 member, uint128 holder) = _offers(state);
        if (move.byMember) member = offer;
        else holder = offer;
        state.data = bytes32((uint256(member) << 128) | holder);
    }

    /// @return toMember The split that a party accepts or concedes.
    function _agreed(State memory state, Move memory move) private pure returns (uint256 toMember) {
        if (move.action == Action.GiveUp) return move.byMember ? 0 : state.held;
        Rules.requirePhase(move, state.phase, move.action == Action.Accept);
        (uint128 member, uint128 holder) = _offers(state);
        uint128 standing = move.byMember ? holder : member;
        if (standing == 0 || standing - 1 != move.amount) revert ITrustModel.NoSuchOffer(move.amount);
        return move.amount;
    }

    function _offers(State memory state) private pure returns (uint128 member, uint128 holder) {
        return (uint128(uint256(state.data) >> 128), uint128(uint256(state.data)));
    }
}
