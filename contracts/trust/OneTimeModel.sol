// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ITrustModel} from "./ITrustModel.sol";
import {OneTimeRules} from "./OneTimeRules.sol";
import {Rules} from "./Rules.sol";
import {Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @title Model 1: the price goes to the holder at once
/// @notice Uses `price` (may be 0) and `duration` (0 for ever).
contract OneTimeModel is ITrustModel {
    /// @inheritdoc ITrustModel
    function validate(Terms calldata terms) external pure returns (bool) {
        Rules.check(terms.rate == 0, "rate");
        Rules.check(terms.deposit == 0, "deposit");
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
        OneTimeRules.decide(terms, state, move, out);
        return (state, out);
    }

    /// @inheritdoc ITrustModel
    function describe(Terms calldata) external pure returns (string memory) {
        return "{}";
    }
}
