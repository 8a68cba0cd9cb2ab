// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {ITrustModel} from "../../trust/ITrustModel.sol";
import {OneTimeRules} from "../../trust/OneTimeRules.sol";
import {StreamRules} from "../../trust/StreamRules.sol";
import {Action, Move, Outcome, State, Terms} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {Caller} from "./Caller.sol";
import {Escrow} from "./Escrow.sol";
import {Fees} from "./Fees.sol";
import {Link} from "./Links.sol";
import {Payouts} from "./Payouts.sol";
import {Kind, Store} from "./Store.sol";

/// @title Works out what a move does, for `Engine` and for previews. It writes only to memory
library Models {
    function moveNow(Action action, uint256 paid) internal view returns (Move memory move) {
        (move.action, move.time, move.paid) = (action, uint40(block.timestamp), paid);
    }

    /// @notice Asks the trust model, and holds its answer to what the connection has.
    function ask(Link memory link, Move memory move) internal view returns (Outcome memory out) {
        uint256 escrow;
        if (Escrow.isHeld(link)) (move, escrow) = (Escrow.hide(link, move), link.sale.price);
        (Kind kind, Terms memory terms, State memory state) = (link.deal.kind, link.deal.terms, link.state);
        if (kind == Kind.External) out = _call(link, move);
        else if (kind == Kind.Stream) StreamRules.decide(terms, state, move, out);
        else OneTimeRules.decide(terms, state, move, out);

        // No rules change `held`, and each of these is a 128-bit amount or the sum of two.
        unchecked {
            state.held = SafeCast.toUint128(Payouts.heldAfter(state.held + move.paid, out, terms.model) + escrow);
        }
    }

    /// @notice Completes the answer to any move but a join. Its refunds then include the additive fees that go back.
    /// @return closes Whether the connection ends with this move. `link.status` then says why.
    function conclude(Link memory link, Move memory move, Outcome memory out) internal view returns (bool closes) {
        Action action = move.action;
        Fees.load(link);
        out.refund = Escrow.chargesHolder(link, action) ? out.refund + Fees.addedOnDown(link, out.unearned) : 0;

        bool early = cancels(action);
        closes = link.status == Status.Open && (early || move.time >= link.state.end);
        if (!closes) return false;
        Escrow.close(link, move, out);
        if (early) link.status = action == Action.Leave ? Status.Left : Status.Removed;
        else link.status = Status(uint8(Status.Expired) + uint8(out.ending));
    }

    /// @notice Time paid for under earlier terms ends with its connection, and otherwise only runs on.
    function earlierAction(Link memory leg, Action action, uint256 time) internal pure returns (Action) {
        return cancels(action) && time < leg.state.end ? action : Action.Settle;
    }

    function cancels(Action action) internal pure returns (bool) {
        return action == Action.Leave || action == Action.Remove;
    }

    /// @dev Takes over the part of the state that is the model's.
    function _call(Link memory link, Move memory move) private view returns (Outcome memory out) {
        (State memory state, address caller) = (link.state, Caller.get());
        (move.open, move.cover) = (link.status == Status.Open, link.cover);
        (move.byMember, move.byHolder) = (caller == link.account, caller == Store.holderOf(link.accessId));
        move.byAgent = caller == link.deal.terms.agent && !move.byMember && !move.byHolder;
        State memory next;
        (next, out) = ITrustModel(link.deal.terms.model).decide(link.deal.terms, state, move);
        (state.clock, state.step, state.phase, state.data) = (next.clock, next.step, next.phase, next.data);
        // An ended connection keeps the time at which it ended.
        if (move.open) state.end = next.end;
    }
}
