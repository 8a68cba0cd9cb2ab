// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action, Move, Outcome, State, Terms} from "./TrustTypes.sol";

/// @title A way to be paid
/// @notice A model only decides. It holds no money and no state, and the registry calls it with STATICCALL.
/// Whatever it answers, the registry pays out no more than the connection holds, and only to its three parties.
interface ITrustModel {
    /// @notice A field of the terms has a value that this model cannot use.
    error InvalidTerms(string field);
    /// @notice This model has no such action.
    error ActionNotSupported(Action action);
    /// @notice The action belongs to another party.
    error NotYourMove(Action action);
    /// @notice The action does not fit where the connection now stands.
    error WrongPhase(Action action, uint8 phase);
    /// @notice The action opens later.
    error TooEarly(Action action, uint256 opensAt);
    error WrongPayment(uint256 paid, uint256 expected);
    error BelowMinimum(uint256 paid, uint256 minimum);
    /// @notice The amount must be at least `least` and at most `most`.
    error AmountOutOfRange(uint256 amount, uint256 least, uint256 most);
    /// @notice The other side has not offered this exact split.
    error NoSuchOffer(uint256 toMember);
    error NothingHeld();

    /// @notice Reverts unless the terms make sense for this model.
    /// @return needsAgent Whether the agent must accept the terms before anyone joins.
    function validate(Terms calldata terms) external view returns (bool needsAgent);

    /// @notice Applies the deadlines that have passed, then the move.
    /// @dev `Settle` and `Leave` must never revert, and `Settle` must release everything after the last deadline.
    function decide(
        Terms calldata terms,
        State calldata state,
        Move calldata move
    ) external view returns (State memory next, Outcome memory outcome);

    /// @notice The model's own settings, as a JSON object.
    function describe(Terms calldata terms) external view returns (string memory);
}
