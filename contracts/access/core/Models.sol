// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ITrustModel} from "../../trust/ITrustModel.sol";
import {OneTimeRules} from "../../trust/OneTimeRules.sol";
import {StreamRules} from "../../trust/StreamRules.sol";
import {Move, Outcome, State} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {Link, Links} from "./Links.sol";
import {Kind} from "./Store.sol";

/// @title Asks a connection's trust model
library Models {
    /// @notice Fills in where the connection stands, asks, and takes over the part of the state that is the model's.
    function decide(Link memory link, Move memory move) internal view returns (Outcome memory out) {
        Kind kind = link.deal.kind;
        if (kind == Kind.External) return _call(link, move);
        if (kind == Kind.Stream) StreamRules.decide(link.deal.terms, link.state, move, out);
        else OneTimeRules.decide(link.deal.terms, link.state, move, out);
    }

    function _call(Link memory link, Move memory move) private view returns (Outcome memory) {
        move.open = link.status == Status.Open;
        move.cover = link.cover;
        move.byMember = msg.sender == link.account;
        move.byHolder = msg.sender == Links.holderOf(link);
        move.byAgent = msg.sender == link.deal.terms.agent && !move.byMember && !move.byHolder;

        State memory state = link.state;
        (State memory next, Outcome memory outcome) = ITrustModel(link.deal.terms.model).decide(
            link.deal.terms,
            state,
            move
        );
        (state.clock, state.step, state.phase, state.data) = (next.clock, next.step, next.phase, next.data);
        // An ended connection keeps the time at which it ended.
        if (move.open) state.end = next.end;
        return outcome;
    }
}
