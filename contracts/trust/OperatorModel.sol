// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Json} from "../common/Json.sol";
import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {Action, BPS, Ending, Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @param commission The operator's part of all that is released, in basis points.
/// @param cover The share of the price reserved from the operator's bond, in basis points.
/// @param decisionWindow Seconds from the scheduled end in which the operator must pay everything out.
struct OperatorConfig {
    uint16 commission;
    uint16 cover;
    uint32 decisionWindow;
}

/// @title Model 5: a third party releases or refunds the payment, and insures it from a bond
/// @notice Uses `price`, `duration`, `agent` (the operator) and `config`, an `OperatorConfig`.
/// @dev `State.data` is the total released so far, on which commission is rounded.
contract OperatorModel is ITrustModel {
    using Json for string;

    uint8 private constant HELD = 0;
    uint8 private constant PAID_OUT = 1;
    uint8 private constant MISSED = 2;

    /// @inheritdoc ITrustModel
    function validate(Terms calldata terms) external pure returns (bool) {
        OperatorConfig memory config = abi.decode(terms.config, (OperatorConfig));
        Rules.check(terms.price != 0, "price");
        Rules.check(terms.duration != 0, "duration");
        Rules.check(terms.agent != address(0), "agent");
        Rules.check(terms.rate == 0, "rate");
        Rules.check(terms.deposit == 0, "deposit");
        Rules.check(config.commission < BPS, "commission");
        Rules.check(config.cover <= BPS, "cover");
        Rules.checkWindow(config.decisionWindow, "decisionWindow");
        return true;
    }

    /// @inheritdoc ITrustModel
    function decide(
        Terms calldata terms,
        State memory state,
        Move memory move
    ) external pure returns (State memory, Outcome memory out) {
        OperatorConfig memory config = abi.decode(terms.config, (OperatorConfig));
        Action action = move.action;
        Rules.requirePaid(move, action == Action.Join ? terms.price : 0);

        if (action == Action.Join) {
            out.reserve = Rules.percentUp(terms.price, config.cover);
            state.end = state.start + terms.duration;
            state.clock = state.end + config.decisionWindow;
            return (state, out);
        }

        if (state.phase == HELD && move.time >= state.clock) {
            state.phase = MISSED;
            out.toMember = state.held;
            out.coverToHolder = Math.min(move.cover, state.held);
        }
        if (action == Action.Remove) {
            _remove(terms, state, move.time, out);
        } else if (state.phase == PAID_OUT && move.cover != 0 && move.time < state.clock) {
            _keepCover(state, move, out);
        } else if (action != Action.Settle && action != Action.Leave) {
            Rules.requirePhase(move, state.phase, state.phase == HELD);
            _payOut(state, move, out);
            _book(config, state, move.time, out);
        }
        return (state, out);
    }

    /// @inheritdoc ITrustModel
    function describe(Terms calldata terms) external pure returns (string memory) {
        OperatorConfig memory config = abi.decode(terms.config, (OperatorConfig));
        string memory members = Json.number("", "commissionBps", config.commission).number("coverBps", config.cover);
        return members.number("decisionWindow", config.decisionWindow).object();
    }

    function _payOut(State memory state, Move memory move, Outcome memory out) private pure {
        Action action = move.action;
        if (action == Action.GiveUp) {
            Rules.requireActor(move, move.byMember || move.byHolder);
            if (move.byMember) (out.toHolder, out.reserve) = (state.held, move.cover);
            else out.toMember = state.held;
            return;
        }

        Rules.requireActor(move, move.byAgent);
        if (action == Action.Release) out.toHolder = Rules.amountWithin(move, 1, state.held);
        else if (action == Action.Refund) out.toMember = Rules.amountWithin(move, 1, state.held);
        else if (action == Action.ClaimForMember) out.coverToMember = Rules.amountWithin(move, 1, move.cover);
        else if (action == Action.ClaimForHolder) out.coverToHolder = Rules.amountWithin(move, 1, move.cover);
        else revert ActionNotSupported(action);
    }

    /// @dev The member gave up the payment. The cover stays for claims until the deadline, or a `Release` of nothing.
    function _keepCover(State memory state, Move memory move, Outcome memory out) private pure {
        Action action = move.action;
        if (action == Action.Release) {
            Rules.requireActor(move, move.byAgent);
            Rules.amountWithin(move, 0, 0);
            return;
        }
        out.reserve = move.cover;
        if (action == Action.ClaimForMember || action == Action.ClaimForHolder) _payOut(state, move, out);
        else Rules.requirePhase(move, state.phase, action == Action.Settle || action == Action.Leave);
    }

    function _book(OperatorConfig memory config, State memory state, uint40 time, Outcome memory out) private pure {
        uint256 before = uint256(state.data);
        uint256 released = before + out.toHolder;
        out.commission = Rules.percentUp(released, config.commission) - Rules.percentUp(before, config.commission);
        state.data = bytes32(released);

        if (out.toHolder + out.toMember != state.held) return;
        state.phase = PAID_OUT;
        if (released == 0 && time < state.end) (state.end, out.ending) = (time, Ending.Refunded);
    }

    /// @dev The member gets all that is held, and the holder makes it up to the value of the unused time.
    function _remove(Terms calldata terms, State memory state, uint40 time, Outcome memory out) private pure {
        uint256 unused = Rules.unusedDown(terms.price, terms.duration, state.start, state.end, time);
        out.toMember = state.held;
        out.refund = Math.saturatingSub(unused, terms.price - uint256(state.data));
        out.unearned = out.toMember + out.refund;
        state.phase = PAID_OUT;
    }
}
