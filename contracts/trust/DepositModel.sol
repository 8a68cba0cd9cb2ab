// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Json} from "../common/Json.sol";
import {DisputeRules, Disputes} from "./Disputes.sol";
import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {Action, Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @param rest The part of the price that is held until the end, and is due to the holder.
struct DepositConfig {
    uint128 rest;
    DisputeRules disputes;
}

/// @title Model 4: a start amount goes to the holder at once, and a deposit is held until the end
/// @notice The held sum is either `config.rest` (part of `price`, due to the holder) or `deposit` (a security
/// deposit, due to the member). `agent` is an optional arbiter and `config` a `DepositConfig`.
contract DepositModel is ITrustModel {
    using Json for string;

    uint8 private constant HELD = 0;
    uint8 private constant DISPUTED = 1;
    uint8 private constant PAID_TO_HOLDER = 2;
    uint8 private constant PAID_TO_MEMBER = 3;
    uint8 private constant SPLIT = 4;

    /// @inheritdoc ITrustModel
    function validate(Terms calldata terms) external pure returns (bool) {
        DepositConfig memory config = abi.decode(terms.config, (DepositConfig));
        Rules.check((config.rest == 0) != (terms.deposit == 0), "deposit");
        Rules.check(config.rest <= terms.price, "price");
        Rules.check(terms.duration != 0, "duration");
        Rules.check(terms.rate == 0, "rate");
        Disputes.validate(config.disputes, terms.agent);
        return false;
    }

    /// @inheritdoc ITrustModel
    function decide(
        Terms calldata terms,
        State memory state,
        Move memory move
    ) external pure returns (State memory, Outcome memory out) {
        DepositConfig memory config = abi.decode(terms.config, (DepositConfig));
        if (move.action == Action.Join) {
            Rules.requirePaid(move, uint256(terms.price) + terms.deposit);
            out.toHolder = terms.price - config.rest;
            state.end = state.start + terms.duration;
            state.clock = state.end + config.disputes.reviewWindow;
        } else if (state.phase == DISPUTED) {
            if (Disputes.decide(config.disputes, state, move, out)) state.phase = SPLIT;
        } else {
            Rules.requirePaid(move, 0);
            if (state.phase == HELD && move.time >= state.clock) _pay(state, config.rest == 0, out);
            _applyMove(terms, config, state, move, out);
        }
        return (state, out);
    }

    /// @inheritdoc ITrustModel
    function describe(Terms calldata terms) external pure returns (string memory) {
        DepositConfig memory config = abi.decode(terms.config, (DepositConfig));
        string memory members = Disputes.describe(config.disputes).amount("rest", config.rest);
        return members.text("dueTo", config.rest == 0 ? "member" : "holder").object();
    }

    function _applyMove(
        Terms calldata terms,
        DepositConfig memory config,
        State memory state,
        Move memory move,
        Outcome memory out
    ) private pure {
        Action action = move.action;
        if (action == Action.Remove) {
            _remove(terms, config.rest, state, move.time, out);
        } else if (action == Action.GiveUp) {
            Rules.requireActor(move, move.byMember || move.byHolder);
            if (state.phase != HELD) revert NothingHeld();
            _pay(state, !move.byMember, out);
        } else if (action == Action.Approve || action == Action.Dispute) {
            bool dueToMember = config.rest == 0;
            Rules.requireActor(move, dueToMember ? move.byHolder : move.byMember);
            Rules.requirePhase(move, state.phase, state.phase == HELD);
            // The review starts at the scheduled end, even if the member left early.
            uint40 scheduledEnd = state.start + terms.duration;
            if (move.time < scheduledEnd) revert TooEarly(action, scheduledEnd);
            if (action == Action.Approve) _pay(state, dueToMember, out);
            else (state.phase, state.clock) = (DISPUTED, move.time + config.disputes.disputeWindow);
        } else {
            Rules.requirePhase(move, state.phase, action == Action.Settle || action == Action.Leave);
        }
    }

    /// @dev Only a live connection can be removed, so the review has not begun.
    function _remove(
        Terms calldata terms,
        uint256 rest,
        State memory state,
        uint40 time,
        Outcome memory out
    ) private pure {
        uint256 paidUpFront = state.phase == PAID_TO_HOLDER ? terms.price : terms.price - rest;
        out.refund = Rules.unusedDown(paidUpFront, terms.duration, state.start, state.end, time);
        out.unearned = out.refund;
        if (state.phase != HELD) return;
        out.unearned += rest;
        _pay(state, true, out);
    }

    function _pay(State memory state, bool toMember, Outcome memory out) private pure {
        if (toMember) (state.phase, out.toMember) = (PAID_TO_MEMBER, state.held);
        else (state.phase, out.toHolder) = (PAID_TO_HOLDER, state.held);
    }
}
