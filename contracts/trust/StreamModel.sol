// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ITrustModel} from "./ITrustModel.sol";
import {Rules} from "./Rules.sol";
import {StreamRules} from "./StreamRules.sol";
import {Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @title Model 2: money flows each second from a prepaid balance
/// @notice Uses `rate` for each `duration`, and `price` as the least that a member prepays.
contract StreamModel is ITrustModel {
    /// @inheritdoc ITrustModel
    function validate(Terms calldata terms) external pure returns (bool) {
        Rules.check(terms.price != 0, "price");
        Rules.check(terms.rate != 0, "rate");
        Rules.check(terms.duration != 0, "duration");
        Rules.check(terms.deposit == 0, "deposit");
        Rules.check(terms.maxAdvance == 0, "maxAdvance");
        Rules.check(terms.agent == address(0), "agent");
        Rules.check(terms.config.length == 0, "config");
        return false;
    }

    /// @inheritdoc ITrustModel
    function decide(
        Terms memory terms,
        State memory state,
        Move memory move
    ) external pure returns (State memory, Outcome memory out) {
        StreamRules.decide(terms, state, move, out);
        return (state, out);
    }

    /// @inheritdoc ITrustModel
    function describe(Terms calldata) external pure returns (string memory) {
        return "{}";
    }
}
