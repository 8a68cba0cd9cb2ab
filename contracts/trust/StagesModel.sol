// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Json} from "../common/Json.sol";
import {DisputeRules, Disputes} from "./Disputes.sol";
import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {Action, Ending, Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @param deliveryWindow Seconds from funding in which the holder must deliver.
struct Stage {
    string name;
    uint128 amount;
    uint32 deliveryWindow;
}

/// @param fundingWindow Seconds from one stage's release in which the member must fund the next.
struct StagesConfig {
    Stage[] stages;
    uint32 fundingWindow;
    DisputeRules disputes;
}

/// @title Model 3: the member funds one stage at a time, and approval releases it
/// @notice `price` is the first stage's amount, `agent` an optional arbiter and `config` a `StagesConfig`.
/// @dev `State.step` is the current stage, from 0. `State.end` always holds what silence would lead to.
contract StagesModel is ITrustModel {
    using Json for string;

    uint8 private constant FUNDED = 0;
    uint8 private constant DELIVERED = 1;
    uint8 private constant DISPUTED = 2;
    uint8 private constant UNFUNDED = 3;
    uint8 private constant DONE = 4;

    uint256 private constant MAX_STAGES = 32;
    uint256 private constant MAX_NAME_BYTES = 64;

    /// @inheritdoc ITrustModel
    function validate(Terms calldata terms) external pure returns (bool) {
        StagesConfig memory config = abi.decode(terms.config, (StagesConfig));
        Rules.check(config.stages.length != 0 && config.stages.length <= MAX_STAGES, "stages");
        for (uint256 i; i < config.stages.length; ++i) {
            Stage memory stage = config.stages[i];
            Rules.check(bytes(stage.name).length != 0 && bytes(stage.name).length <= MAX_NAME_BYTES, "stageName");
            Rules.check(stage.amount != 0, "stageAmount");
            Rules.checkWindow(stage.deliveryWindow, "deliveryWindow");
        }
        Rules.checkWindow(config.fundingWindow, "fundingWindow");
        Disputes.validate(config.disputes, terms.agent);
        Rules.check(terms.price == config.stages[0].amount, "price");
        Rules.check(terms.rate == 0, "rate");
        Rules.check(terms.deposit == 0, "deposit");
        Rules.check(terms.duration == 0, "duration");
        return false;
    }

    /// @inheritdoc ITrustModel
    function decide(
        Terms calldata terms,
        State memory state,
        Move memory move
    ) external pure returns (State memory, Outcome memory out) {
        StagesConfig memory config = abi.decode(terms.config, (StagesConfig));
        if (move.action == Action.Join) {
            _fund(config, state, move);
        } else if (state.phase == DISPUTED) {
            if (Disputes.decide(config.disputes, state, move, out)) _finish(state, move.time);
        } else {
            _applyDeadlines(config, state, move.time, out);
            _applyMove(config, state, move, out);
        }
        return (state, out);
    }

    /// @inheritdoc ITrustModel
    function describe(Terms calldata terms) external pure returns (string memory) {
        StagesConfig memory config = abi.decode(terms.config, (StagesConfig));
        string memory stages;
        for (uint256 i; i < config.stages.length; ++i) {
            Stage memory stage = config.stages[i];
            string memory json = Json.text("", "name", stage.name).amount("amount", stage.amount);
            stages = stages.item(json.number("deliveryWindow", stage.deliveryWindow));
        }
        string memory members = Disputes.describe(config.disputes).number("fundingWindow", config.fundingWindow);
        return members.list("stages", stages).object();
    }

    function _applyDeadlines(
        StagesConfig memory config,
        State memory state,
        uint40 time,
        Outcome memory out
    ) private pure {
        if (state.phase == DELIVERED && time >= state.clock) _release(config, state, state.clock, out);
        if (state.phase == FUNDED && time >= state.clock) _refund(state, state.clock, out);
        if (state.phase == UNFUNDED && time >= state.clock) _finish(state, state.clock);
    }

    function _applyMove(
        StagesConfig memory config,
        State memory state,
        Move memory move,
        Outcome memory out
    ) private pure {
        Action action = move.action;
        uint8 phase = state.phase;
        if (action == Action.Approve || action == Action.Fund) return _approveOrFund(config, state, move, out);
        Rules.requirePaid(move, 0);

        if (action == Action.Remove) {
            if (phase == FUNDED) _refund(state, move.time, out);
            out.unearned = out.toMember;
        } else if (action == Action.Deliver) {
            Rules.requireActor(move, move.byHolder);
            Rules.requirePhase(move, phase, phase == FUNDED);
            _wait(state, DELIVERED, move.time, config.disputes.reviewWindow);
            if (!_isLast(config, state)) state.end += config.fundingWindow;
        } else if (action == Action.Dispute) {
            Rules.requireActor(move, move.byMember);
            Rules.requirePhase(move, phase, phase == DELIVERED);
            _wait(state, DISPUTED, move.time, config.disputes.disputeWindow);
        } else if (action == Action.GiveUp) {
            Rules.requireActor(move, move.byMember || move.byHolder);
            if (phase != FUNDED && phase != DELIVERED) revert NothingHeld();
            if (move.byMember) _release(config, state, move.time, out);
            else _refund(state, move.time, out);
        } else {
            Rules.requirePhase(move, phase, action == Action.Settle || action == Action.Leave);
        }
    }

    /// @dev An approval that also pays still funds the next stage if the review ran out just before it.
    function _approveOrFund(
        StagesConfig memory config,
        State memory state,
        Move memory move,
        Outcome memory out
    ) private pure {
        Rules.requireActor(move, move.byMember);
        if (move.action == Action.Approve && state.phase == DELIVERED) {
            _release(config, state, move.time, out);
            if (move.paid == 0) return;
        }
        Rules.requirePhase(move, state.phase, move.open && state.phase == UNFUNDED && move.paid != 0);
        _fund(config, state, move);
    }

    function _fund(StagesConfig memory config, State memory state, Move memory move) private pure {
        Stage memory stage = config.stages[state.step];
        Rules.requirePaid(move, stage.amount);
        _wait(state, FUNDED, move.time, stage.deliveryWindow);
    }

    function _release(StagesConfig memory config, State memory state, uint40 time, Outcome memory out) private pure {
        out.toHolder = state.held;
        if (_isLast(config, state)) {
            out.ending = Ending.Completed;
            _finish(state, time);
        } else {
            ++state.step;
            _wait(state, UNFUNDED, time, config.fundingWindow);
        }
    }

    function _refund(State memory state, uint40 time, Outcome memory out) private pure {
        out.toMember = state.held;
        out.ending = Ending.Refunded;
        _finish(state, time);
    }

    /// @dev A booked connection's windows open no earlier than its start.
    function _wait(State memory state, uint8 phase, uint40 time, uint32 window) private pure {
        state.phase = phase;
        state.clock = (time > state.start ? time : state.start) + window;
        state.end = state.clock;
    }

    function _finish(State memory state, uint40 time) private pure {
        state.phase = DONE;
        if (time < state.end) state.end = time;
    }

    function _isLast(StagesConfig memory config, State memory state) private pure returns (bool) {
        return state.step == config.stages.length - 1;
    }
}
