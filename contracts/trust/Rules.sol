// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {ITrustModel} from "./ITrustModel.sol";
import {BPS, Move} from "./TrustTypes.sol";

/// @title Checks and arithmetic that the models share
library Rules {
    /// @dev Long enough to act in, and short enough that waiting it out is a way to get one's money.
    uint32 internal constant MIN_WINDOW = 1 hours;
    uint32 internal constant MAX_WINDOW = 4 * 365 days;

    function check(bool valid, string memory field) internal pure {
        if (!valid) revert ITrustModel.InvalidTerms(field);
    }

    function checkWindow(uint32 window, string memory field) internal pure {
        check(window >= MIN_WINDOW && window <= MAX_WINDOW, field);
    }

    function requireActor(Move memory move, bool allowed) internal pure {
        if (!allowed) revert ITrustModel.NotYourMove(move.action);
    }

    function requirePhase(Move memory move, uint8 phase, bool allowed) internal pure {
        if (!allowed) revert ITrustModel.WrongPhase(move.action, phase);
    }

    function requirePaid(Move memory move, uint256 expected) internal pure {
        if (move.paid != expected) revert ITrustModel.WrongPayment(move.paid, expected);
    }

    function amountWithin(Move memory move, uint256 least, uint256 most) internal pure returns (uint256) {
        if (move.amount < least || move.amount > most) revert ITrustModel.AmountOutOfRange(move.amount, least, most);
        return move.amount;
    }

    /// @param amount A sum of a few 128-bit amounts. `bps` has at most 102 bits, as the sum of 64 fees has.
    function percentUp(uint256 amount, uint256 bps) internal pure returns (uint256) {
        unchecked {
            return (amount * bps + (BPS - 1)) / BPS;
        }
    }

    function percentDown(uint256 amount, uint256 bps) internal pure returns (uint256) {
        return (amount * bps) / BPS;
    }

    /// @notice What the time from `time` to `end` is worth at `price` for each `duration`.
    function unusedDown(
        uint256 price,
        uint256 duration,
        uint256 start,
        uint256 end,
        uint256 time
    ) internal pure returns (uint256) {
        return (price * (end - Math.max(start, time))) / duration;
    }
}
